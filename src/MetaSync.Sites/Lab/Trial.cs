using MetaSync.Core.Metadata;
using MetaSync.Core.Sites;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Sites.Definitions;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Lab;

/// <summary>Runs a provider's steps one after another, each on what the last has found.</summary>
internal sealed class Trial(Provider provider, IContentSource source, CancellationToken token)
{
    private const int LongestShown = 100;

    private readonly List<TrialLine> _lines = [];

    /// <param name="address">Null to begin at the first that the search finds.</param>
    public async Task<IReadOnlyList<TrialLine>> RunAsync(string? address)
    {
        if (provider.Example.Words is not null || address is null)
        {
            var found = await StepAsync("search", SearchAsync);
            address ??= found;
        }

        if (address is not null)
        {
            await StepAsync("page", () => ReadAsync(address));
        }

        return _lines;
    }

    private static string? Shown(IReadOnlyList<SiteLink> links) =>
        links is [var first, ..] ? $"{links.Count}, from \"{first.Title}\" at {first.Address}" : null;

    /// <summary>A pause is no finding, so it ends the trial.</summary>
    private async Task<string?> StepAsync(string step, Func<Task<string?>> work)
    {
        try
        {
            return await work();
        }
        catch (SourceException error) when (error.Trouble is SourceTrouble.Failed)
        {
            _lines.Add(new(step, "", error.Message, IsFailure: true));
            return null;
        }
    }

    private async Task<string?> SearchAsync()
    {
        var pages = source.SearchAsync(
            provider.Example.Words ?? "",
            Array.Empty<string>().ToLookup(each => each),
            token
        );
        var found = await pages.FirstOrDefaultAsync(token) ?? [];
        Note("search", "results", Shown(found));
        return found is [var first, ..] ? first.Address : null;
    }

    /// <summary>From an author to the first work, and from a work to its first chapter.</summary>
    private async Task<string?> ReadAsync(string address, bool isListed = false)
    {
        var work = await source.ReadAsync(address, token);
        var (name, step) = ($"{work.Kind}".ToLowerInvariant(), provider.StepFor(work.Kind) ?? new());
        Describe(name, step.Description, work.Metadata);
        Note(name, "cover", work.Cover, step.Cover is not null);
        Note(name, "file", work.File, step.File is not null);
        Note(name, "series page", work.Series, step.Series is not null);
        Note(name, work.Kind is PageKind.Author ? "works" : "issues", Shown(work.Links), step.Links is not null);
        var next = work.Links is [var first, ..] && !provider.Info.TakesGivenUrlsOnly ? first.Address : null;
        if (work.Kind is PageKind.Author || provider.Info.Kind is ContentKind.Metadata)
        {
            return next is null || isListed || provider.KindOf(next) is null
                ? null
                : await ReadAsync(next, isListed: true);
        }

        if (work.File is null)
        {
            var chapter = await source.ReadChapterAsync(next ?? address, token);
            if (work.Kind is PageKind.Series)
            {
                Describe("issue", provider.Issue?.Description ?? Description.None, chapter.Metadata);
            }

            await ShowAsync(next ?? address, chapter);
        }

        return address;
    }

    private async Task ShowAsync(string address, SiteChapter chapter)
    {
        var text = chapter.Html is null ? null : Page.Parse(chapter.Html, address).Body!.TextContent.Trim();
        Note(
            "issue",
            "text",
            text is null or "" ? null : $"{text.Length.Of("character")}: {text}",
            provider.Info.Kind is ContentKind.Story
        );
        Note(
            "issue",
            "images",
            chapter.Images is [var first, ..] ? $"{chapter.Images.Count}, from {first}" : null,
            provider.Info.Kind is ContentKind.Comic
        );
        if (chapter.Images is [var picture, ..])
        {
            Note("issue", "first image", (await source.FetchAsync(picture, address, token)).Length.Of("byte"));
        }
    }

    private void Describe(string step, Description description, BookMetadata found)
    {
        foreach (var field in description.Fields.Keys.Union(found.Values.Keys).Order())
        {
            Note(step, field.Name(), found.List(field) is [_, ..] values ? string.Join(", ", values) : null);
        }

        Note(step, "ids", found.Ids is [] ? null : string.Join(' ', found.Ids), description.Ids.Count > 0);
    }

    private void Note(string step, string part, string? found, bool isExpected = true)
    {
        var line = found is null
            ? null
            : string.Join(' ', found.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (line is not null || isExpected)
        {
            _lines.Add(new(step, part, line?.Length > LongestShown ? $"{line[..LongestShown]}…" : line));
        }
    }
}
