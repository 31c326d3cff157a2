using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Formats.Making;
using MetaSync.Formats.Making.Stories;

namespace MetaSync.Catalog.Downloading;

/// <param name="Number">Null for a prologue or a special.</param>
public sealed record ListedChapter(SiteLink Link, IssueNumber? Number)
{
    public string? Language => Link.Metadata.Text(Field.Language);

    internal string Key => Chapter.KeyOf(Link.Address);
}

/// <summary>A work, and which of its chapters are wanted. Nothing is saved to make one.</summary>
public sealed class Outline
{
    private readonly ProviderInfo _provider;
    private ILookup<string, int?>? _places;

    internal Outline(DownloadOptions options, SiteWork work, ProviderInfo provider)
    {
        (Options, Work, _provider) = (options, work, provider);
        Format = options.Format ?? (IsStory ? MadeFormat.Epub : MadeFormat.Cbz);
        Per = options.Per ?? (IsStory ? FilePer.All : FilePer.Chapter);
        if (!Formats.Contains(Format))
        {
            throw new UsageException(
                $"A {(IsStory ? "story" : "comic")} is saved as "
                    + $"{string.Join(", ", Formats.Select(format => format.Word()))}, and not as {Format.Word()}."
            );
        }

        List<ListedChapter> listed = work.Links is []
            ? [new(new(work.Address, work.Title ?? ""), IssueNumber.From(work.Metadata.Text(Field.Number)))]
            : [.. work.NumberedLinks().Select(each => new ListedChapter(each.Link, each.Number))];
        Languages =
        [
            .. listed
                .Select(chapter => chapter.Language)
                .OfType<string>()
                .CountBy(code => code)
                .OrderByDescending(code => code.Value)
                .Select(code => code.Key),
        ];
        var language = options.Language ?? (Languages is [var commonest, ..] ? commonest : null);
        All = listed.FindAll(chapter => (chapter.Language ?? language) == language);
        Chosen = Choose(All, options) is [_, ..] chosen ? chosen : throw NoneChosen(listed);
        if (Per is FilePer.Volume && All.All(chapter => chapter.Link.Volume is null))
        {
            throw new UsageException("The site puts its chapters in no volumes. Use --per chapter, or --chapters.");
        }

        Metadata = Describe(language ?? work.Metadata.Text(Field.Language) ?? provider.Language);
    }

    public DownloadOptions Options { get; }

    public SiteWork Work { get; }

    public bool IsStory => _provider.Kind is ContentKind.Story;

    /// <summary>Those that it can be saved as.</summary>
    public IReadOnlyList<MadeFormat> Formats =>
        IsStory
            ? [MadeFormat.Epub, MadeFormat.Html, MadeFormat.Text, MadeFormat.Json]
            : [MadeFormat.Cbz, MadeFormat.Epub, MadeFormat.Pdf, MadeFormat.Xps, MadeFormat.Json];

    public MadeFormat Format { get; }

    public FilePer Per { get; }

    /// <summary>Those that the site lists its chapters in, the commonest first.</summary>
    public IReadOnlyList<string> Languages { get; }

    /// <summary>What the site says of the work, with the user's corrections.</summary>
    public BookMetadata Metadata { get; }

    public string? Title => Metadata.Text(Field.Title) ?? Metadata.Text(Field.Series);

    /// <summary>The chapters in the one language that is taken.</summary>
    public IReadOnlyList<ListedChapter> All { get; }

    public IReadOnlyList<ListedChapter> Chosen { get; }

    /// <summary>The same list under other options.</summary>
    /// <exception cref="UsageException">They fit no chapter.</exception>
    public Outline With(DownloadOptions options) => new(options, Work, _provider);

    /// <summary>Null for a chapter that the site no longer lists.</summary>
    internal int? PlaceOf(string key) =>
        (_places ??= All.Index().ToLookup(each => each.Item.Key, each => (int?)each.Index))[key].FirstOrDefault();

    private static List<ListedChapter> Choose(IEnumerable<ListedChapter> all, DownloadOptions options)
    {
        var (numbers, volumes) = (Ranges(options.Chapters), Ranges(options.Volumes));
        var fitting = all.Where(chapter =>
                numbers?.Contains(chapter.Number?.Position) is not false
                && volumes?.Contains(chapter.Link.Volume?.Position) is not false
            )
            .ToList();
        return options is { First: null, Last: null }
            ? fitting
            : [.. fitting.Take(options.First ?? 0).Union(fitting.TakeLast(options.Last ?? 0))];
    }

    internal static NumberRanges? Ranges(string? text) => text is null ? null : NumberRanges.Parse(text);

    private UsageException NoneChosen(List<ListedChapter> listed) =>
        new(
            All is [] ? $"It has no chapter in the language {Options.Language}, only in {string.Join(", ", Languages)}."
            : Options.Volumes is not null && listed.TrueForAll(chapter => chapter.Link.Volume is null)
                ? "The site puts its chapters in no volumes."
            : $"None of its {All.Count.Of("chapter")} is among those chosen. `metasync get URL --list` shows them."
        );

    /// <summary>The title of a comic with issues is that of its series.</summary>
    private BookMetadata Describe(string? language)
    {
        var given = Options.Corrections ?? BookMetadata.Empty;
        var said = BookMetadata
            .Combine([given, Work.Metadata])
            .With(Field.Language, language is null ? [] : [language]);
        return IsStory || Work.Links is []
            ? said
            : said.Without(Field.Title, Field.Date, Field.Number)
                .With(
                    Field.Series,
                    [.. given.List(Field.Title).Concat(said.List(Field.Series)).Concat(said.List(Field.Title)).Take(1)]
                );
    }
}
