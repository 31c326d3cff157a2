using MetaSync.Formats.Making.Stories;

namespace MetaSync.Formats.Making.Epub;

/// <summary>Makes the files of a story's chapters, each after the pictures that it is the first to show.</summary>
/// <param name="isTaken">Whether the book has a file of some name already.</param>
internal sealed class ChapterParts(Story story, EpubTemplates templates, Func<string, bool> isTaken)
{
    private readonly Dictionary<string, string?> _pictures = [];
    private readonly Dictionary<string, int> _counts = [];

    public IEnumerable<EpubPart> All()
    {
        var book = BookValues.Of(story.Metadata);
        var named = story.Chapters.Select(chapter => (Chapter: chapter, File: NextName("chapter", ".xhtml"))).ToList();
        var files = named.ToLookup(each => each.Chapter.Address, each => each.File);
        foreach (var (chapter, file) in named)
        {
            List<EpubPart> parts = [];
            var text = new Xhtml(address => Picture(address, parts), address => files[address].FirstOrDefault());
            var values = BookValues.Values(
                ("title", chapter.Title),
                ("byline", chapter.Byline),
                ("content", text.Markup(chapter.Html()))
            );
            parts.Add(
                new(file, EpubPart.Xhtml, templates.Render("chapter.xhtml", book.With(("chapter", values))))
                {
                    Title = chapter.Title,
                }
            );
            foreach (var part in parts)
            {
                yield return part;
            }
        }
    }

    private string? Picture(string address, List<EpubPart> parts)
    {
        if (_pictures.TryAdd(address, null) && story.Usable(address) is { } picture)
        {
            parts.Add(new(NextName("picture", picture.Kind.Extension), picture.Kind.MediaType, picture.Bytes));
            _pictures[address] = parts[^1].Name;
        }

        return _pictures[address];
    }

    private string NextName(string kind, string extension)
    {
        _counts.TryAdd(kind, 0);
        string name;
        do
        {
            name = $"{kind}-{++_counts[kind]:D4}{extension}";
        } while (isTaken(name));

        return name;
    }
}
