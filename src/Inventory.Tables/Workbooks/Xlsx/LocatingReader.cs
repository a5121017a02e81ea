using System.Xml;

namespace Inventory.Tables.Workbooks.Xlsx;

/// <summary>An XML reader that can say where in the text its current start or end tag stands.</summary>
internal sealed class LocatingReader(string xml) : IDisposable
{
    private int line = 1;
    private int lineStart;

    public string Xml => xml;

    public XmlReader Reader { get; } = XmlReader.Create(new StringReader(xml));

    /// <summary>The index of the tag's opening bracket.</summary>
    public int TagStart
    {
        get
        {
            var position = (IXmlLineInfo)Reader;
            for (; line < position.LineNumber; line++)
            {
                var end = lineStart + xml.AsSpan(lineStart).IndexOfAny('\r', '\n');
                lineStart = end + (xml.AsSpan(end).StartsWith("\r\n") ? 2 : 1);
            }

            // The reader gives the place of the name, from 1.
            var start = lineStart + position.LinePosition - (Reader.NodeType == XmlNodeType.EndElement ? 3 : 2);
            return xml[start] == '<' ? start : throw new InvalidDataException("A tag is not where the parser says.");
        }
    }

    /// <summary>The index after the tag's closing bracket.</summary>
    public int TagEnd
    {
        get
        {
            var at = TagStart;
            for (; xml[at] != '>'; at++)
            {
                at = xml[at] is '"' or '\'' ? xml.IndexOf(xml[at], at + 1) : at;
            }

            return at + 1;
        }
    }

    public void Dispose() => Reader.Dispose();
}
