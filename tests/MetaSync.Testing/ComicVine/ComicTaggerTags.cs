using System.Security;

namespace MetaSync.Testing.ComicVine;

/// <summary>
/// The ComicInfo that ComicTagger writes after a match on Comic Vine, as far as it identifies a book.
/// </summary>
public static class ComicTaggerTags
{
    public static string Of(Metron.FakeIssue issue) =>
        Of(issue.ComicVineId, issue.Series.Name, issue.Number, issue.CoverDate);

    public static string Of(VineIssue issue) => Of(issue.Id, issue.Volume.Name, issue.Number, issue.CoverDate);

    public static string Of(int? id, string series, string? number, DateOnly? date) =>
        $"<Series>{SecurityElement.Escape(series)}</Series><Number>{SecurityElement.Escape(number)}</Number>"
        + "<Notes>Tagged with ComicTagger 1.5.5 using info from Comic Vine on 2024-04-16 15:52:26. "
        + $"[Issue ID {id}]</Notes>"
        + $"<Year>{date?.Year}</Year><Month>{date?.Month}</Month>"
        + $"<Web>https://comicvine.gamespot.com/comic/4000-{id}/</Web>";
}
