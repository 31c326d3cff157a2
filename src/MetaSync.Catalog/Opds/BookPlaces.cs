using System.Security.Cryptography;
using System.Text;
using MetaSync.Core.Opds;
using MetaSync.Core.Organizing;
using MetaSync.Shared;

namespace MetaSync.Catalog.Opds;

/// <summary>
/// Names books by their titles. Many are called "Chapter 1", so a note tells which entry each saved file is of, and
/// another of that title gets a number instead of passing for saved.
/// </summary>
/// <param name="notes">A folder of the state. It holds only digests.</param>
internal sealed class BookPlaces(string folder, string notes)
{
    private const int LongestName = 200;

    private readonly HashSet<string> _chosen = [];

    /// <summary>Where the book is, or is to be.</summary>
    public string Choose(OpdsEntry book, OpdsFile file)
    {
        var name = LegalNames.Cut(LegalNames.Name(book.Title), LongestName).TrimEnd() is [_, ..] legal
            ? legal
            : "Untitled";
        var extension = file.Format is "kepub" ? "kepub.epub" : file.Format;
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(number => Path.Combine(folder, $"{name}{(number == 1 ? "" : $" ({number})")}.{extension}"))
            .First(path => !IsAnothers(path) && _chosen.Add(LegalNames.Key(path)));

        bool IsAnothers(string path) =>
            Directory.Exists(path)
            || (
                File.Exists(path)
                && WholeFile.Read(NoteOf(path)) is [_, ..] note
                && !Encoding.ASCII.GetString(note).Split(' ').Intersect(Marks(book, file)).Any()
            );
    }

    public void Remember(string path, OpdsEntry book, OpdsFile file) =>
        WholeFile.Write(NoteOf(path), Encoding.ASCII.GetBytes(string.Join(' ', Marks(book, file))));

    /// <summary>Either tells the book: some servers sign each link anew, and some give no id.</summary>
    private static string[] Marks(OpdsEntry book, OpdsFile file) =>
        [
            Digest(file.Address.AbsoluteUri),
            .. book.Id is { } id ? [Digest($"{file.Address.Authority} {id}")] : Array.Empty<string>(),
        ];

    private static string Digest(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 12);

    private string NoteOf(string path) => Path.Combine(notes, Digest(LegalNames.Key(path)));
}
