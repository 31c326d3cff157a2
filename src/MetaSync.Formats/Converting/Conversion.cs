using System.Globalization;
using MetaSync.Core.Organizing;
using MetaSync.Core.Writing;
using MetaSync.Formats.Images;
using MetaSync.Formats.Making;
using MetaSync.Formats.Making.Pages;

namespace MetaSync.Formats.Converting;

/// <summary>
/// Makes one book in another format, a page at a time. Every failure is a <see cref="BadFileException"/>.
/// </summary>
/// <param name="Tags">What the new book is to say.</param>
public sealed record Conversion(string Path, BookFormat From, MadeFormat To, TagRequest Tags, Press Press)
{
    /// <summary>Whether an archive's tag files go along byte for byte, whatever <see cref="Tags"/> says.</summary>
    public bool KeepsTagFiles { get; init; }

    /// <summary>The user's word. Without it the book's own counts, and then <see cref="IsManga"/>.</summary>
    public bool? IsRightToLeft { get; init; }

    public bool IsManga { get; init; }

    public PageFit? Fit { get; init; }

    /// <inheritdoc cref="BookReader.Read" path="/param[@name='withSubfolders']"/>
    public bool WithSubfolders { get; init; }

    /// <summary>Takes a clause about a flaw that is carried over.</summary>
    public Action<string> Remark { get; init; } = _ => { };

    /// <summary>Takes a clause about something that the new book lacks.</summary>
    public Action<string> Loses { get; init; } = _ => { };

    public CancellationToken Token { get; init; }

    internal string Name =>
        From is BookFormat.Folder ? System.IO.Path.GetFileName(Path) : System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>Finds what speaks against it without reading a page, so that a plan can say so.</summary>
    /// <param name="isCopied">Whether its pages are not needed as pictures.</param>
    public void Check(bool isCopied)
    {
        if (BookReader.HasDrm(Path))
        {
            throw new BadFileException("it is locked by DRM");
        }

        if (!isCopied && To is not (MadeFormat.Azw3 or MadeFormat.Mobi))
        {
            BookReader.Open(Path, _ => 0, container => PageSource.Of(container, _ => { }).Count);
        }
    }

    /// <returns>The number of pages written; null where that is another program's affair.</returns>
    public int? Write(Stream target)
    {
        if (To is not (MadeFormat.Azw3 or MadeFormat.Mobi))
        {
            using var writer = PageWriter.For(To, target, Press);
            return Write(writer);
        }

        var between = From is BookFormat.Epub ? MadeFormat.Epub : MadeFormat.Cbz;
        Calibre.Convert(
            this,
            between,
            between is MadeFormat.Epub ? Copy : file => (this with { To = between }).Write(file),
            target
        );
        return null;
    }

    /// <returns>The number of pages written.</returns>
    public int WriteFolder(string folder)
    {
        using var writer = new FolderWriter(folder);
        return Write(writer);
    }

    private void Copy(Stream target)
    {
        using var book = File.OpenRead(Path);
        book.CopyTo(target);
    }

    private int Write(PageWriter writer) =>
        BookReader.Open(
            Path,
            file => Write(new PdfPages(Path, file), writer),
            container => Write(PageSource.Of(container, Loses), writer),
            WithSubfolders
        );

    private int Write(PageSource source, PageWriter writer)
    {
        var names = source.Names;
        var keepsNames =
            names is not []
            && SortAlike(names)
            && (To is not MadeFormat.Folder || names.All(name => LegalNames.Name(name) == name));
        List<int> damaged = [];
        var digits = $"D{Math.Max(4, $"{source.Count}".Length)}";
        source.Read(
            picture =>
            {
                Token.ThrowIfCancellationRequested();
                var (own, number) = (names.ElementAtOrDefault(writer.Count), writer.Count + 1);
                if (FileKind.Of(picture) is not { IsPicture: true } || PagePicture.LacksItsEnd(picture))
                {
                    damaged.Add(number);
                }

                var extension = System.IO.Path.GetExtension(own) ?? FileKind.Of(picture)?.Extension;
                writer.Add(
                    keepsNames ? own! : number.ToString(digits, CultureInfo.InvariantCulture) + extension,
                    picture,
                    Fit
                );
            },
            (name, content) =>
            {
                if (PageNames.IsPage(name))
                {
                    Remark(
                        To is MadeFormat.Cbz
                            ? $"its page {name} is empty, and is carried over as it is"
                            : throw new BadFileException($"its page {name} is empty")
                    );
                }

                writer.Keep(name, content);
            }
        );
        if (damaged is [var first, .. var more] && To is MadeFormat.Cbz or MadeFormat.Folder && Fit is null)
        {
            Remark(
                $"its page {first} {(more is [] ? "looks" : $"and {more.Count} more look")} damaged. "
                    + "Carried over as it is"
            );
        }

        writer.Finish(new CarriedTags(this, source).Colophon());
        return writer.Count;
    }

    /// <summary>Whether a reader that sorts letter by letter finds the same order as one that counts.</summary>
    private static bool SortAlike(IReadOnlyList<string> names) =>
        names
            .Zip(names.Skip(1))
            .All(pair =>
                string.CompareOrdinal(pair.First, pair.Second) < 0
                && StringComparer.OrdinalIgnoreCase.Compare(pair.First, pair.Second) < 0
            );
}
