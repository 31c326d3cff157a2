using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Writing;
using MetaSync.Formats;
using MetaSync.Formats.Converting;
using MetaSync.Formats.Making;
using MetaSync.Formats.Writing;

namespace MetaSync.Catalog.Converting;

/// <summary>How one file becomes a book of another format, and how that is then checked.</summary>
internal sealed class Recipe(BookFacts facts, ConvertOptions options, WantedTags wanted, Press press)
{
    private string? _loss;

    private BookFile Original => facts.File;

    /// <summary>Whether it is a folder whose pages lie further down too.</summary>
    public bool IsTree { get; init; }

    public string Name =>
        (
            Original.Format is BookFormat.Folder
                ? Path.GetFileName(facts.Path)
                : Path.GetFileNameWithoutExtension(facts.Path)
        ) + options.To.Extension();

    /// <summary>What the catalog knows of the new file's tags.</summary>
    public FileTagging Tagging => KeepsTags ? new(Original.Tags, Original.Written?.Managed ?? []) : wanted.Tagging;

    private bool KnowsMoreThanTheFile => facts.Said is not null || facts.Book.Edits is not null;

    private bool IsRepacking => IsArchive(Original.Format) && IsArchive(options.To.ReadAs());

    /// <summary>
    /// Within the library, changing an archive's tags is left to <c>write</c>, which shows them first.
    /// </summary>
    private bool KeepsTags => IsRepacking && (options.OutFolder is null || !KnowsMoreThanTheFile);

    /// <summary>A document that has the format already loses nothing by being copied.</summary>
    private bool IsCopy =>
        Original.Format == options.To.ReadAs() && !IsRepacking && options is { Fit: null, IsRightToLeft: null };

    /// <summary>Only archives have a fingerprint of their pictures. Of the others, the count is compared.</summary>
    public static bool HasPagesOf(BookFormat? format, string? fingerprint, int? pages, BookFile original) =>
        IsArchive(format) && IsArchive(original.Format) ? fingerprint == original.Fingerprint : pages == original.Pages;

    /// <exception cref="BadFileException">It is damaged, or is not as expected.</exception>
    public static void CheckPages(string path, Func<BookContents, bool> isAsExpected)
    {
        try
        {
            var made = BookReader.Read(path);
            if (!isAsExpected(made))
            {
                throw new BadFileException("it has other pages");
            }

            if (made.Format is not BookFormat.Pdf)
            {
                BookReader.Verify(path);
            }
        }
        catch (BadFileException error)
        {
            throw new BadFileException($"its new format is not sound, as {error.Message}", error);
        }
    }

    /// <exception cref="BadFileException">
    /// The new book lacks something of the original, which must therefore stay.
    /// </exception>
    public void CheckNothingIsLost()
    {
        if (_loss is not null)
        {
            throw new BadFileException("it does not go to the trash, since its new format lacks some of it");
        }
    }

    /// <summary>Why it cannot be made; or null.</summary>
    public string? Obstacle()
    {
        try
        {
            if (Original.Problem is null && Original.Format is BookFormat.Epub)
            {
                Conversion(facts.Path).Check(isCopied: IsCopy);
            }

            return Original.Problem;
        }
        catch (BadFileException error)
        {
            return error.Message;
        }
    }

    /// <param name="source">Where the original lies by then.</param>
    public Step Step(string source, string target)
    {
        int? written = null;
        return new(
            new()
            {
                Kind = ChangeKind.Create,
                Path = source,
                Target = target,
            }
        )
        {
            Stamp = Disk.Stamp(facts.Path),
            Produce = IsCopy ? Copying(source) : (draft, applying) => written = Applied(applying).Write(draft),
            Fill =
                options.To is MadeFormat.Folder
                    ? (draft, applying) => written = Applied(applying).WriteFolder(draft)
                    : null,
            Check = options.To.ReadAs() is null ? null : draft => CheckPages(draft, IsAsExpected),
        };

        Conversion Applied(Applying applying) =>
            Conversion(source) with
            {
                Remark = applying.Remark,
                Loses = clause => applying.Remark(_loss = clause),
                Token = applying.Token,
            };

        bool IsAsExpected(BookContents made) =>
            IsCopy || (IsRepacking && options.Fit is null)
                ? made.Fingerprint == Original.Fingerprint
                : made.Pages == written;
    }

    private static bool IsArchive(BookFormat? format) =>
        format is BookFormat.Zip or BookFormat.Rar or BookFormat.SevenZip or BookFormat.Tar or BookFormat.Folder;

    private Action<Stream, Applying> Copying(string source) =>
        (draft, applying) =>
        {
            if (KnowsMoreThanTheFile && Retagging(source, applying) is { } splice)
            {
                using var book = File.OpenRead(source);
                splice.Apply(book, draft);
            }
            else
            {
                FileChanger.Copying(source)(draft, applying);
            }
        };

    private Splice? Retagging(string source, Applying applying)
    {
        try
        {
            return
                Original.Format is not BookFormat.Xps
                && new TagWriter(wanted.Request, new(), press.Clock.GetLocalNow()).Prepare(source) is [var update]
                ? update.Splice
                : null;
        }
        catch (BadFileException error)
        {
            applying.Remark($"its copy keeps the tags that it has, since {error.Message}");
            return null;
        }
    }

    private Conversion Conversion(string source) =>
        new(source, Original.Format!.Value, options.To, wanted.Request, press)
        {
            KeepsTagFiles = KeepsTags,
            IsRightToLeft = options.IsRightToLeft,

            IsManga = ReadingDirection.IsFromTheRight(
                facts.Kind,
                wanted.Request.Metadata,
                Path.GetDirectoryName(facts.Path)!
            ),
            Fit = options.Fit,
            WithSubfolders = IsTree,
        };
}
