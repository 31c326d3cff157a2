using MetaSync.Clients.Gcd;

namespace MetaSync.Sources.Gcd.Dump;

/// <summary>
/// Puts an issue's contents together as the API would. Newer credits and characters are rows of their own, older
/// ones are text in the story's row, and one story may have both.
/// </summary>
internal sealed class DumpStories(DumpTables tables)
{
    private const int CoverType = 6;
    private const int ComicStoryType = 19;

    /// <summary>The first six types of credit. Later ones combine them, and the dump has their names.</summary>
    private static readonly string[] Roles = ["script", "pencils", "inks", "colors", "letters", "editing"];

    public Issue Fill(int id, Issue issue) =>
        issue with
        {
            Editing = Join(tables.Rows(Key.CreditsOfIssue, id).Select(Credit), issue.Editing),
            Stories =
            [
                .. tables
                    .Rows(Key.StoriesOfIssue, id)
                    .Where(story => story.Number("type_id") is CoverType or ComicStoryType)
                    .Select(ToStory)
                    .OrderBy(story => story.SequenceNumber),
            ],
        };

    private Story ToStory(DumpRow story)
    {
        var credits = tables
            .Rows(Key.CreditsOfStory, story.Id)
            .ConvertAll(row => (Role: RoleOf(row), Text: Credit(row)));
        var characters = tables
            .Rows(Key.CharactersOfStory, story.Id)
            .Select(row => tables.Row(Key.CharacterName, row.Number("character_id"))?.Text("name"));
        return new()
        {
            Type = story.Number("type_id") is CoverType ? Contents.Cover : Contents.ComicStory,
            Title = story.Text("title"),
            Feature = story.Text("feature"),
            SequenceNumber = story.Number("sequence_number"),
            PageCount = story.Amount("page_count"),
            Script = People("script"),
            Pencils = People("pencils"),
            Inks = People("inks"),
            Colors = People("colors"),
            Letters = People("letters"),
            Editing = People("editing"),
            Genre = story.Text("genre"),
            Characters = Join(characters, story.Text("characters")),
            Synopsis = story.Text("synopsis"),
        };

        string People(string role) =>
            Join(credits.Where(credit => credit.Role.Contains(role)).Select(credit => credit.Text), story.Text(role));
    }

    private string RoleOf(DumpRow credit) =>
        credit.Number("credit_type_id") is { } type
            ? Roles.ElementAtOrDefault(type - 1)
                ?? tables.Row(Key.CreditType, type)?.Text("name")?.Replace("painting", "pencils, inks and colors")
                ?? ""
            : "";

    /// <summary>A credit's <c>creator_id</c> is a name's. In the table of creators it is someone else's.</summary>
    private string? Credit(DumpRow credit) =>
        (tables.Row(Key.CreatorName, credit.Number("creator_id"))?.Text("name"), credit.Text("credit_name")) switch
        {
            (null, _) => null,
            (var name, null or "") => name,
            var (name, job) => $"{name} ({job})",
        };

    private static string Join(IEnumerable<string?> rows, string? text) =>
        string.Join("; ", rows.Append(text).Where(entry => !string.IsNullOrEmpty(entry)));
}
