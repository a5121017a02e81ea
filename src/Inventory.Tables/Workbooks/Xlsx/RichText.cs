using System.Xml;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>A cell's text, with its runs of different fonts joined.</summary>
/// <param name="Text">Raised digits are superscript characters, so that 120 with footnote 1 is not 1201.</param>
/// <param name="IsRaised">Whether any were made so.</param>
internal readonly record struct RichText(string Text, bool IsRaised)
{
    private const string Level = "0123456789-−";
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻";

    /// <summary>Reads the element that the reader is on, and leaves it on that element's last node. A phonetic guide is no part of the text.</summary>
    public static RichText Read(XmlReader reader)
    {
        var (runs, depth, inGuide, isUp, isRaised) = (new List<string>(1), reader.Depth, false, false, false);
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
                    isRaised |= runs[^1] != run;
                    break;
            }
        }

        return new RichText(XmlConvert.DecodeName(string.Concat(runs)), isRaised);
    }

    /// <summary>A plain element's text. It leaves the reader on the element's last node, so that the next Read misses nothing.</summary>
    public static string ReadContent(XmlReader reader) =>
        reader.IsEmptyElement || !reader.Read() || reader.NodeType == XmlNodeType.EndElement
            ? ""
            : reader.ReadContentAsString();
}
