using MetaSync.Core.Text;

namespace MetaSync.Core.Metadata;

/// <summary>Something that can be said of a book. The names are stored and shown, so they never change.</summary>
public enum Field
{
    Series,
    SeriesYear,
    Volume,
    Number,
    AlternateNumber,
    Count,
    Title,
    Date,
    StoreDate,
    Publisher,
    Imprint,
    Format,
    Language,
    AgeRating,
    Summary,
    Notes,
    Category,
    Rating,
    Writer,
    Penciller,
    Inker,
    Colorist,
    Letterer,
    CoverArtist,
    Editor,
    Translator,
    Genre,
    Tag,
    Character,
    Team,
    Location,
    Arc,
    Universe,
    Circle,
    Web,
    Custom,
}

public static class Fields
{
    public static IReadOnlyList<Field> Credits { get; } =
    [.. Enum.GetValues<Field>().Where(credit => credit is >= Field.Writer and <= Field.Translator)];

    /// <summary>The credits that <c>artist</c> means in a query, a pick and an order of sources.</summary>
    public static IReadOnlyList<Field> Artists { get; } =
    [Field.Penciller, Field.Inker, Field.Colorist, Field.CoverArtist];

    /// <summary>The fields whose text a query can ask for.</summary>
    public static IReadOnlySet<Field> Searchable { get; } =
        new HashSet<Field>(Credits)
        {
            Field.Series,
            Field.Title,
            Field.Publisher,
            Field.Imprint,
            Field.Format,
            Field.Language,
            Field.AgeRating,
            Field.Genre,
            Field.Tag,
            Field.Character,
            Field.Team,
            Field.Location,
            Field.Arc,
            Field.Universe,
            Field.Circle,
            Field.Category,
        };

    /// <summary>True for a field that holds any number of values.</summary>
    public static bool IsList(this Field field) => field >= Field.Writer;

    /// <summary>The name in queries and JSON: <c>coverArtist</c>.</summary>
    public static string Name(this Field field) => Choices.Name(field);

    /// <summary>The field that a person means by a name, in any case and in the plural too; or null.</summary>
    public static Field? Find(string name) =>
        name.ToLowerInvariant() switch
        {
            "year" => Field.Date,
            "author" => Field.Writer,
            "artist" => Field.Penciller,
            "world" => Field.Universe,
            "storyarc" => Field.Arc,
            "lang" or "languageiso" => Field.Language,
            "description" => Field.Summary,
            _ when name.All(char.IsAsciiLetter) && Enum.TryParse<Field>(name, ignoreCase: true, out var field) => field,
            [.. var singular, 's'] when Find(singular) is { } field && field.IsList() => field,
            _ => null,
        };

    /// <summary>As <see cref="Find"/>, and <c>credits</c> and <c>artist</c> mean several.</summary>
    public static IReadOnlyList<Field> FindAll(string name) =>
        name.ToLowerInvariant() switch
        {
            "credits" => Credits,
            "artist" or "artists" => Artists,
            _ => Find(name) is { } field ? [field] : [],
        };

    /// <summary>The credits that a role such as <c>penciler, inker</c> or <c>Artist</c> belongs under.</summary>
    public static IEnumerable<Field> OfRole(string role) =>
        role.Split([',', '/', ';'], StringSplitOptions.TrimEntries).SelectMany(OfSingleRole);

    private static Field[] OfSingleRole(string role) =>
        role.ToLowerInvariant() switch
        {
            "writer" or "script" or "scripter" or "story" or "plot" or "plotter" or "author" => [Field.Writer],
            "artist" or "art" or "illustrator" => [Field.Penciller, Field.Inker],
            "penciller" or "penciler" or "pencils" or "breakdowns" or "layouts" => [Field.Penciller],
            "inker" or "inks" or "finishes" or "embellisher" or "ink assists" => [Field.Inker],
            "colorist" or "colourist" or "colorer" or "colors" or "color assists" => [Field.Colorist],
            "letterer" or "letters" => [Field.Letterer],
            "cover" or "covers" or "coverartist" or "cover artist" => [Field.CoverArtist],
            "translator" => [Field.Translator],
            var other => other.Contains("editor", StringComparison.Ordinal) ? [Field.Editor] : [],
        };
}
