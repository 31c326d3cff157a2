using System.IO.Hashing;
using System.Text;

namespace MetaSync.Formats.Making.Pages;

/// <summary>The file structure of a new PDF. PDF libraries hold a whole document in memory until it is saved.</summary>
internal sealed class PdfObjects
{
    private readonly Stream _target;
    private readonly List<long> _offsets = [];
    private readonly XxHash128 _identity = new();
    private long _length;

    public PdfObjects(Stream target)
    {
        _target = target;
        Put("%PDF-1.7\n%\u00E2\u00E3\u00CF\u00D3\n");
    }

    /// <summary>Any text, as a string of PDF.</summary>
    public static string Text(string text) => $"<FEFF{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(text))}>";

    /// <summary>The number of an object that is written later.</summary>
    public int Reserve()
    {
        _offsets.Add(0);
        return _offsets.Count;
    }

    /// <param name="entries">Those of its dictionary.</param>
    /// <returns>A reference to it.</returns>
    public string Add(string entries, IReadOnlyList<ReadOnlyMemory<byte>>? stream = null, int? reserved = null)
    {
        var number = reserved ?? Reserve();
        _offsets[number - 1] = _length;
        if (stream is null)
        {
            Put($"{number} 0 obj\n<< {entries} >>\nendobj\n");
        }
        else
        {
            Put($"{number} 0 obj\n<< {entries} /Length {stream.Sum(piece => piece.Length)} >>\nstream\n");
            stream.ToList().ForEach(piece => Put(piece.Span));
            Put("\nendstream\nendobj\n");
        }

        return $"{number} 0 R";
    }

    public void Finish(string root, string information)
    {
        var (id, size) = (Convert.ToHexString(_identity.GetCurrentHash()), _offsets.Count + 1);
        Put(
            $"xref\n0 {size}\n0000000000 65535 f \n{string.Concat(_offsets.Select(at => $"{at:D10} 00000 n \n"))}"
                + $"trailer\n<< /Size {size} /Root {root} /Info {information} /ID [<{id}> <{id}>] >>\n"
                + $"startxref\n{_length}\n%%EOF\n"
        );
    }

    private void Put(string syntax) => Put(Encoding.Latin1.GetBytes(syntax));

    private void Put(ReadOnlySpan<byte> bytes)
    {
        _target.Write(bytes);
        _identity.Append(bytes);
        _length += bytes.Length;
    }
}
