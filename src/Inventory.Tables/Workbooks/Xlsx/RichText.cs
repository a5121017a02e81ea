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
        if (reader.IsEmptyElement)
        {
            return "";
        }

        var runs = new List<string>(1);
        var depth = reader.Depth;
        var inGuide = false;
        var isRaised = false;
        while (reader.Read() && reader.Depth > depth)
        {
            switch (reader.NodeType == XmlNodeType.Element, reader.LocalName)
            {
                case (var starts, "rPh"):
                    inGuide = starts && !reader.IsEmptyElement;
                    break;
                case (_, "r"):
                    isRaised = false;
                    break;
                case (true, "vertAlign"):
                    isRaised = reader.GetAttribute("val") == "superscript";
                    break;
                case (true, "t") when !inGuide:
                    // The raised 3 of Nm3 stays a plain digit, which is read the same.
                    var run = ReadContent(reader);
                    var followsMetre = runs.Count > 0 && runs[^1].EndsWith('m');
                    runs.Add(isRaised && !followsMetre ? string.Concat(run.Select(Raise)) : run);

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

    private static char Raise(char c) => Level.Contains(c) ? Raised[Level.IndexOf(c)] : c;
}
