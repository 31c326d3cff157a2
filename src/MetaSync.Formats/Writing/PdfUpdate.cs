using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;
using UglyToad.PdfPig.Writer;

namespace MetaSync.Formats.Writing;

/// <summary>
/// An incremental update: objects that are appended to a PDF, so that every byte it had stays as it is.
/// </summary>
internal sealed class PdfUpdate(PdfDocument pdf, Stream file) : IDisposable
{
    private readonly MemoryStream _bytes = new();
    private readonly List<(IndirectReference Reference, long Offset)> _objects = [];
    private long _size = pdf.Structure.Trailer.Size;

    public static DictionaryToken Dictionary(params (string Key, IToken Value)[] entries) =>
        new(entries.ToDictionary(entry => NameToken.Create(entry.Key), entry => entry.Value));

    public static HexToken Text(string text) =>
        new($"FEFF{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(text))}");

    public T? Resolve<T>(IToken? token)
        where T : class, IToken =>
        (token is IndirectReferenceToken reference ? pdf.Structure.GetObject(reference.Data).Data : token) as T;

    /// <summary>Adds an object or, given its reference, a new version of one.</summary>
    public IndirectReferenceToken Add(
        DictionaryToken dictionary,
        byte[]? stream = null,
        IndirectReference? replacing = null
    )
    {
        var reference = replacing ?? new(_size++, 0);
        Write($"\n");
        _objects.Add((reference, file.Length + _bytes.Length));
        Write($"{reference.ObjectNumber} {reference.Generation} obj\n");
        new TokenWriter().WriteToken(
            stream is null ? dictionary : dictionary.With(NameToken.Length, new NumericToken(stream.Length)),
            _bytes
        );
        if (stream is not null)
        {
            Write($"\nstream\n");
            _bytes.Write(stream);
            Write($"\nendstream");
        }

        Write($"\nendobj\n");
        return new(reference);
    }

    public void Dispose() => _bytes.Dispose();

    /// <summary>Ends the update with a cross-reference section of the kind that the file has.</summary>
    public Splice Finish(IndirectReferenceToken information)
    {
        var (previous, isTable) = LastCrossReference();
        var old = pdf.Structure.Trailer;
        var trailer = Dictionary(
            ("Root", new IndirectReferenceToken(old.Root)),
            ("Info", information),
            ("Prev", new NumericToken(previous))
        );
        trailer = old.Identifier.Count > 0 ? trailer.With(NameToken.Id, new ArrayToken([.. old.Identifier])) : trailer;
        _objects.Sort((a, b) => a.Reference.ObjectNumber.CompareTo(b.Reference.ObjectNumber));
        var start = isTable ? WriteTable(trailer) : WriteStream(trailer);
        Write($"\nstartxref\n{start}\n%%EOF\n");
        return new([new(0, file.Length), Piece.Of(_bytes.ToArray())]);
    }

    private long WriteTable(DictionaryToken trailer)
    {
        var start = file.Length + _bytes.Length;
        Write($"xref\n0 1\n0000000000 65535 f \n");
        _objects.ForEach(each =>
            Write($"{each.Reference.ObjectNumber} 1\n{each.Offset:D10} {each.Reference.Generation:D5} n \n")
        );
        Write($"trailer\n");
        new TokenWriter().WriteToken(trailer.With(NameToken.Size, new NumericToken(_size)), _bytes);
        return start;
    }

    private long WriteStream(DictionaryToken trailer)
    {
        var start = file.Length + _bytes.Length + 1;
        List<(IndirectReference Reference, long Offset)> all = [.. _objects, (new(_size, 0), start)];
        var rows = new byte[all.Count * 11];
        foreach (var (index, (reference, offset)) in all.Index())
        {
            rows[index * 11] = 1;
            BinaryPrimitives.WriteInt64BigEndian(rows.AsSpan((index * 11) + 1), offset);
            BinaryPrimitives.WriteUInt16BigEndian(rows.AsSpan((index * 11) + 9), (ushort)reference.Generation);
        }

        Add(
            trailer
                .With(NameToken.Type, NameToken.Xref)
                .With(NameToken.Size, new NumericToken(_size + 1))
                .With(NameToken.W, Numbers([1, 8, 2]))
                .With(NameToken.Index, Numbers(all.SelectMany(each => new[] { each.Reference.ObjectNumber, 1 }))),
            rows
        );
        return start;

        static ArrayToken Numbers(IEnumerable<long> numbers) =>
            new([.. numbers.Select(number => new NumericToken(number))]);
    }

    /// <summary>
    /// A reader that has to repair a file's cross references would not see an update that builds on them.
    /// </summary>
    private (long Offset, bool IsTable) LastCrossReference()
    {
        var tail = At(Math.Max(0, file.Length - 2048), 2048);
        var words = tail[(tail.LastIndexOf("startxref", StringComparison.Ordinal) + 1)..]
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return
            words is [_, var number, ..]
            && long.TryParse(number, CultureInfo.InvariantCulture, out var offset)
            && offset >= 0
            && At(offset, 32).TrimStart() is var found
            && (found.StartsWith("xref", StringComparison.Ordinal) || found.Contains(" obj", StringComparison.Ordinal))
            ? (offset, found[0] == 'x')
            : throw new BadFileException("its cross references are damaged, so tags cannot be added to it safely");

        string At(long position, int length)
        {
            var bytes = new byte[length];
            file.Position = position;
            return Encoding.Latin1.GetString(bytes, 0, file.ReadAtLeast(bytes, length, throwOnEndOfStream: false));
        }
    }

    private void Write(FormattableString text) =>
        _bytes.Write(Encoding.ASCII.GetBytes(FormattableString.Invariant(text)));
}
