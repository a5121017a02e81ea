using System.Xml;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>
/// Reads a cell's text, with its runs of different fonts joined. Raised digits become superscript characters, so that
/// 120 with footnote 1 is not 1201.
/// </summary>
internal static class RichText
{
    private const string Level = "0123456789-−";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻";

    /// <summary>
    /// Reads the element that the reader is on, and leaves it on that element's last node. A phonetic guide is no part
    /// of the text.
    /// </summary>
    public static string Read(XmlReader reader)
    {
        var runs = new List<string>(1);
        var depth = reader.Depth;
        var inGuide = false;
        var isUp = false;
        for (var more = !reader.IsEmptyElement; more && reader.Read() && reader.Depth > depth; )
        {
            switch (reader.NodeType == XmlNodeType.Element, reader.LocalName)
            {
                case (var starts, "rPh"):
                    inGuide = starts && !reader.IsEmptyElement;
                    break;
                case (_, "r"):
                    isUp = false;
                    break;
                case (true, "vertAlign"):
                    isUp = reader.GetAttribute("val") == "superscript";
                    break;
                case (true, "t") when !inGuide:
                    // The power in Nm3 reads as well level.
                    var run = ReadContent(reader);
                    runs.Add(
                        isUp && runs is not [.., [.., 'm']]
                            ? string.Concat(run.Select(c => Level.IndexOf(c) is >= 0 and var i ? Raised[i] : c))
                            : run
                    );

                    break;
            }
        }

        return XmlConvert.DecodeName(string.Concat(runs));
    }

    /// <summary>
    /// A plain element's text. It leaves the reader on the element's last node, so that the next Read misses nothing.
    /// </summary>
    public static string ReadContent(XmlReader reader) =>
        reader.IsEmptyElement || !reader.Read() || reader.NodeType == XmlNodeType.EndElement
            ? ""
            : reader.ReadContentAsString();
}
