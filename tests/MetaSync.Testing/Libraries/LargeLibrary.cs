using System.Security;

namespace MetaSync.Testing.Libraries;

/// <summary>The corpus's real catalog as small tagged files, over and over, for figures about size.</summary>
public static class LargeLibrary
{
    /// <summary>The stand-in gets the catalog too. Publishers, writers and titles are made up.</summary>
    public static void Write(Workbench bench, int books)
    {
        var issues = new SampleLibrary(bench, files: 0, seed: 1).Catalog.SelectMany(series => series.Issues).ToList();
        Parallel.For(0, books, index =>
        {
            var (shelf, issue) = (index / issues.Count, issues[index % issues.Count]);
            var (series, year) = (issue.Series, issue.CoverDate.Year);
            var tags = new Dictionary<string, string>
            {
                ["Series"] = series.Name,
                ["Number"] = issue.Number,
                ["Volume"] = $"{series.YearBegan}",
                ["Year"] = $"{year}",
                ["Title"] = $"Tide {issue.Id}",
                ["Publisher"] = $"Press {series.Id % 60}",
                ["Writer"] = $"Writer {series.Id % 3000}",
            };
            var name = string.Concat($"{series.Name} ({series.YearBegan})".Split('/'));
            bench.Comic(
                $"Shelf {shelf}/{name} [{series.Id}]/{name} #{string.Concat(issue.Number.Split('/'))}.cbz",
                pages: 2,
                comicInfo: string.Concat(
                    tags.Select(tag => $"<{tag.Key}>{SecurityElement.Escape(tag.Value)}</{tag.Key}>")
                )
            );
        });
    }
}
