using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Formats.Making.Stories;

namespace MetaSync.Formats.Making.Articles;

/// <summary>A folder of articles, as a story.</summary>
/// <param name="warn">Takes a file that is left out, or lacks a picture, and a clause.</param>
public sealed class ArticleFolder(string folder, Action<string, string> warn)
{
    /// <param name="given">The user's word, which outranks the front matter.</param>
    /// <param name="cover">The path of a picture; null to look for one.</param>
    /// <exception cref="BadFileException">There is no article.</exception>
    public Story Read(BookMetadata given, string? cover)
    {
        var all = Files(folder, 0)
            .Where(Article.IsOne)
            .Order(NaturalOrder.Instance)
            .Select(Read)
            .OfType<Article>()
            .ToList();
        var index = all.Find(article =>
            Path.GetDirectoryName(article.Path) == folder
            && Path.GetFileNameWithoutExtension(article.Path).ToLowerInvariant() is "index" or "_index" or "book"
        );
        var articles = all.FindAll(article => article != index && !article.IsDraft);
        var byDate =
            articles.TrueForAll(article => article.Date is not null)
            && !articles.TrueForAll(article => char.IsAsciiDigit(Path.GetFileName(article.Path)[0]));
        List<Article> ordered =
        [
            .. index is { HasText: true } ? [index] : Array.Empty<Article>(),
            .. articles
                .OrderBy(article => article.Place)
                .ThenBy(article => byDate ? $"{article.Date}" : "", StringComparer.Ordinal),
        ];
        var metadata = BookMetadata.Combine([
            given,
            Describe(
                index,
                ordered is [] ? throw new BadFileException("it holds no Markdown or HTML article") : ordered
            ),
        ]);
        cover ??= index?.Matter.Text("cover", "image", "cover-image") is { } named
            ? Article.PathAt(Article.Locate(named, index.Path, folder)) is { } path && IsWithin(path)
                ? path
                : null
            : Directory
                .EnumerateFiles(folder)
                .FirstOrDefault(file =>
                    PageNames.IsPage(file)
                    && Path.GetFileNameWithoutExtension(file).Equals("cover", StringComparison.OrdinalIgnoreCase)
                );
        return new(
            metadata,
            $"{metadata.Text(Field.Title)} {metadata.Text(Field.Writer)}",
            ordered.ConvertAll(article => new Chapter(article.Title, Article.AddressOf(article.Path), () =>
                article.Html
            )
            {
                Byline = Byline(article, metadata),
            }),
            address => Picture(address, cover)
        )
        {
            Cover = cover is null ? null : Article.AddressOf(cover),
            Lacks = sentence => warn(folder, Uri.UnescapeDataString(sentence).Replace("file:", "").TrimEnd('.')),
        };
    }

    private static IEnumerable<string> Files(string within, int depth) =>
        new DirectoryInfo(within)
            .EnumerateFileSystemInfos()
            .Where(entry =>
                entry.Name
                    is not (
                        ['.', ..]
                        or "__MACOSX"
                        or "_site"
                        or "_drafts"
                        or "_layouts"
                        or "_includes"
                        or "node_modules"
                    )
            )
            .SelectMany(entry =>
                entry is FileInfo ? [entry.FullName]
                : entry.LinkTarget is null && depth < Limits.Nesting ? Files(entry.FullName, depth + 1)
                : []
            );

    private static IReadOnlyList<string> Authors(Article article) => article.Matter.List("author", "authors");

    private static string? Byline(Article article, BookMetadata book) =>
        string.Join(
            " · ",
            (Authors(article).SequenceEqual(book.List(Field.Writer)) ? [] : Authors(article))
                .Append($"{article.Date}")
                .Where(part => part is not "")
        )
            is [_, ..] line
            ? line
            : null;

    private BookMetadata Describe(Article? index, List<Article> articles) =>
        new MetadataBuilder()
            .Add(
                Field.Title,
                index?.Matter.Text("title"),
                articles is [var only] ? only.Title : null,
                Path.GetFileName(folder),
                "Untitled"
            )
            .Add(
                Field.Writer,
                index is not null && Authors(index) is [_, ..] named ? named : articles.SelectMany(Authors)
            )
            .Add(Field.Language, articles.Prepend(index).Select(article => article?.Language))
            .Add(Field.Summary, index?.Matter.Text("description", "summary"))
            .Add(Field.Series, index?.Matter.Text("series"))
            .Add(Field.Number, index?.Matter.Text("number", "series_index"))
            .Add(Field.Publisher, index?.Matter.Text("publisher"))
            .Add(Field.Date, index?.Matter.Text("date"))
            .Add(
                Field.Tag,
                (index is null ? articles : [index])
                    .SelectMany(article => article.Matter.List("tags"))
                    .SelectMany(CommaList.Split)
            )
            .Build();

    private Article? Read(string path)
    {
        try
        {
            var article = Article.Read(path, folder);
            if (article.Html.Contains("<svg", StringComparison.Ordinal))
            {
                warn(path, "a drawing in it is no picture file. Left out");
            }

            return article;
        }
        catch (BadFileException error)
        {
            warn(path, $"{error.Message}. Left out");
            return null;
        }
    }

    private bool IsWithin(string path) =>
        Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar)[0] is not ".."
        && Path.GetPathRoot(path) == Path.GetPathRoot(folder);

    /// <summary>An article may be someone else's, so it cannot put a picture from elsewhere into the book.</summary>
    private byte[]? Picture(string address, string? cover)
    {
        var path = Article.PathAt(address);
        if (
            path is not null
            && (IsWithin(path) || path == cover)
            && new FileInfo(path) is { Exists: true, Length: <= Limits.ImageBytes }
        )
        {
            return File.ReadAllBytes(path);
        }

        if (DataAddress.Content(address) is { } inline)
        {
            return inline;
        }

        var why =
            path is null ? "not fetched"
            : IsWithin(path) ? "not there"
            : "outside the folder";
        warn(path ?? address, $"the picture is {why}. Left out");
        return null;
    }
}
