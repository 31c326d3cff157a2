using MetaSync.Core;
using MetaSync.Core.Sites;
using MetaSync.Core.Values;
using MetaSync.Sites.Extracting;
using MetaSync.Sites.Fetching;

namespace MetaSync.Sites.Sitemaps;

/// <param name="Read">The sitemaps that were asked for. The others had not changed.</param>
public sealed record IndexReport(int Works, int Added, int Sitemaps, int Read);

/// <summary>A site's works by the titles in their addresses, so that a search costs no request.</summary>
internal sealed class SitemapIndex(Site site)
{
    private readonly StateFile<Dictionary<string, Part>> _file = new(
        Path.Combine(site.Settings.Cache, "sitemaps", $"{site.Provider.Info.Id}.json")
    );

    private List<(SeriesTitle Title, string Address)> Titles => field ??= TitlesOf(Works(_file.Read()));

    /// <summary>The likest first, as the matcher compares titles. Null where there is no index.</summary>
    public IReadOnlyList<SiteLink>? Search(string words) =>
        Titles is [] || SeriesTitle.From(words) is not { } wanted
            ? null
            :
            [
                .. from work in Titles
                let likeness = wanted.Compare(work.Title)
                where likeness is not TitleLikeness.Unrelated
                orderby likeness descending, work.Title.Key.Length
                select new SiteLink(work.Address, $"{work.Title}"),
            ];

    /// <summary>
    /// A sitemap whose index gives it the same time as before is not fetched. Each is kept as it is read.
    /// </summary>
    public async Task<IndexReport> UpdateAsync(CancellationToken token)
    {
        var (parts, seen, read) = (_file.Read(), new HashSet<string>(), 0);
        var before = Works(parts).ToHashSet();
        var left = new Queue<(string Address, string? Modified)>(
            (await RootsAsync(token)).Select(address => (address, (string?)null))
        );
        while (left.TryDequeue(out var next))
        {
            if (
                !seen.Add(next.Address)
                || (next.Modified is not null && parts.GetValueOrDefault(next.Address)?.Modified == next.Modified)
            )
            {
                continue;
            }

            var request =
                ++read <= Limits.ListPages
                    ? site.Request(next.Address) with
                    {
                        IsSitemap = true,
                    }
                    : throw Trouble.Failed($"The site has sitemaps past the limit of {Limits.ListPages}.");
            var file = SitemapFile.Read(Fetcher.EnsureFound(await site.SendAsync(request, token)));
            var entries = file
                .Entries.Where(entry => Reach.Address(entry.Address) is { } address && site.Claims(address))
                .ToList();
            if (file.IsIndex)
            {
                entries.ForEach(left.Enqueue);
            }
            else
            {
                parts[next.Address] = new(next.Modified, [.. entries.Select(entry => entry.Address).Where(IsWork)]);
                _file.Write(parts);
            }
        }

        parts = parts.Where(part => seen.Contains(part.Key)).ToDictionary();
        _file.Write(parts);
        return Works(parts).Any() && TitlesOf(Works(parts)) is []
            ? throw Trouble.Failed(
                "The addresses in the site's sitemap have no titles, so it is not used for searches."
            )
            : new(Works(parts).Count(), Works(parts).Except(before).Count(), seen.Count, read);
    }

    public void Forget() => _file.Delete();

    private static IEnumerable<string> Works(Dictionary<string, Part> parts) =>
        parts.Values.SelectMany(part => part.Works).Distinct();

    private async Task<IReadOnlyList<string>> RootsAsync(CancellationToken token) =>
        site.Provider.Sitemap?.Address is { } own ? [own]
        : (await site.Fetcher.RobotsAsync(site.Request("/"), token)).Sitemaps is [_, ..] named ? named
        : ["/sitemap.xml"];

    /// <summary>None where most have the same, as <c>/series/101</c> and <c>/series/102</c> do.</summary>
    private List<(SeriesTitle Title, string Address)> TitlesOf(IEnumerable<string> works)
    {
        List<(SeriesTitle Title, string Address)> titles =
        [
            .. from address in works
            let title = SeriesTitle.From(TitleIn(address))
            where title is not null
            select (title, address),
        ];
        return titles.CountBy(work => work.Title.Key).Any(same => same.Value > Math.Max(1, titles.Count / 2))
            ? []
            : titles;
    }

    private bool IsWork(string address) =>
        site.Provider.Sitemap?.Match is { } pattern
            ? Patterns.Match(pattern, address).Success
            : site.Provider.KindOf(address) is PageKind.Series;

    /// <summary>What the pattern says; or else the last part of the path that has a letter.</summary>
    private string? TitleIn(string address) =>
        (
            Patterns.Groups(site.Provider.Sitemap?.Match, address).GetValueOrDefault("title")
            ?? Path.GetFileNameWithoutExtension(
                new Uri(address).AbsolutePath.Split('/').LastOrDefault(part => part.Any(char.IsLetter))
            )
        )
            is { } slug
            ? Uri.UnescapeDataString(slug).Replace('-', ' ').Replace('_', ' ')
            : null;

    internal sealed record Part(string? Modified, IReadOnlyList<string> Works);
}
