using MetaSync.Clients.ComicVine;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.ComicVine;

/// <summary>Finds the volumes of a title: usually with one search, which no two titles can share.</summary>
internal sealed class VolumeSearch(ComicVineRequests ask)
{
    /// <summary>A search may give only ten rows a page, and a famous title has dozens of volumes.</summary>
    private const int MostSearchPages = 10;

    /// <summary>A title that is not on the first pages is absent, or spelt in another way.</summary>
    private const int MostFruitlessPages = 2;
    private const int MostFilterPages = 5;

    /// <summary>Of the volumes whose name is only like the title, these many are kept.</summary>
    private const int MostAlike = 12;
    private const int MostOtherReadings = 2;

    public async Task FindAsync(Investigation title)
    {
        if (Titled(title.Verdicts.Where(verdict => !verdict.IsProven)) is { Title: { } name })
        {
            await SearchAsync(title, name);
        }
    }

    /// <summary>
    /// For books that are still in doubt: the other ways to read their names, then the filter by name.
    /// </summary>
    public async Task WidenAsync(Investigation title)
    {
        if (Titled(title.Verdicts.Where(Doubt.Remains)) is not { Title: { } name } book)
        {
            return;
        }

        var wasCutShort = (await SearchAsync(title, name)).HasMore;

        // A search that was read to its end has shown the names that only add words.
        var others = VolumeNames
            .Of(book)
            .Where(other => other != name && (wasCutShort || !name.Words.All(other.Words.Contains)));
        foreach (var other in others.Take(MostOtherReadings))
        {
            if (!IsFound(name) && !IsFound(other))
            {
                await SearchAsync(title, other);
            }
        }

        if (wasCutShort || !VolumeNames.Of(book).Any(IsFound))
        {
            var words = IsFound(name) ? SearchWords.Of(name) : SearchWords.Loosely(name);
            await title.AskAsync($"comicvine volumes like {name.Key} named {words}", () => FilterAsync(name, words));
        }

        bool IsFound(SeriesTitle each) => title.Known.Series.Any(series => IsSame(series, each));
    }

    private static BookClues? Titled(IEnumerable<Verdict> verdicts) =>
        verdicts
            .Select(verdict => verdict.Book)
            .FirstOrDefault(book => book is { Title: not null, Choices.Series: null });

    /// <returns>An answer that has more if the search ended on rows that still had the title's words.</returns>
    private Task<Answer> SearchAsync(Investigation title, SeriesTitle name) =>
        title.AskAsync($"comicvine search {name.Key}", async () =>
        {
            var pages = new List<Answer>();
            await foreach (var page in ask.Search(name).Take(MostSearchPages))
            {
                pages.Add(page);
                if (!VolumeNames.EndsOnWordsOf(page, name) || !MayBringMore(pages, name))
                {
                    break;
                }
            }

            return Nearest(pages, name) with
            {
                HasMore = pages[^1].HasMore && VolumeNames.EndsOnWordsOf(pages[^1], name),
            };
        });

    /// <summary>
    /// Hundreds of names hold a famous title. Reading ends where those that equal it have thinned out.
    /// </summary>
    private static bool MayBringMore(List<Answer> pages, SeriesTitle name) =>
        pages.SelectMany(page => page.Series).Any(series => IsSame(series, name))
            ? pages[^1].Series.Skip(pages[^1].Series.Count / 2).Any(series => IsSame(series, name))
            : pages.Count < MostFruitlessPages;

    private async Task<Answer> FilterAsync(SeriesTitle name, string words)
    {
        var pages = new List<Answer>();
        await foreach (var page in ask.VolumePages(new() { Name = words }).Take(MostFilterPages))
        {
            pages.Add(page);
            if (page.Total > MostFilterPages * ComicVineClient.PageSize)
            {
                break;
            }
        }

        return Nearest(pages, name);
    }

    private static Answer Nearest(List<Answer> pages, SeriesTitle name)
    {
        var all = Answer.Of(pages);
        var byLikeness = all
            .Series.DistinctBy(series => series.Id)
            .ToLookup(series => VolumeNames.Compare(series, name));
        var alike = byLikeness[TitleLikeness.Near]
            .Concat(byLikeness[TitleLikeness.Offshoot])
            .OrderBy(series => Math.Abs(series.Name.Length - name.ToString().Length));
        return all with { Series = [.. byLikeness[TitleLikeness.Same], .. alike.Take(MostAlike)] };
    }

    private static bool IsSame(SourceSeries series, SeriesTitle name) =>
        VolumeNames.Compare(series, name) is TitleLikeness.Same;
}
