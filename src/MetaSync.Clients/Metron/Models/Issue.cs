using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>An issue in full.</summary>
public sealed record Issue : Detail
{
    /// <summary>The series' publisher.</summary>
    public Named? Publisher { get; init; }

    /// <summary>The series' imprint, if it has one.</summary>
    public Named? Imprint { get; init; }

    /// <summary>The series that it belongs to.</summary>
    public required IssueSeries Series { get; init; }

    /// <summary>Text, such as <c>1</c>, <c>½</c> or <c>16.NOW</c>.</summary>
    public string Number
    {
        get => field ?? "";
        init;
    }

    /// <summary>The legacy number of a series that was renumbered.</summary>
    public string AltNumber
    {
        get => field ?? "";
        init;
    }

    /// <summary>The title of a collected edition.</summary>
    [JsonPropertyName("title")]
    public string CollectionTitle
    {
        get => field ?? "";
        init;
    }

    /// <summary>The titles of the stories in it.</summary>
    [JsonPropertyName("name")]
    public IReadOnlyList<string> StoryTitles
    {
        get => field ?? [];
        init;
    }

    /// <summary>The month on the cover, as its first day.</summary>
    public DateOnly? CoverDate { get; init; }

    /// <summary>The day that it went on sale.</summary>
    public DateOnly? StoreDate { get; init; }

    /// <summary>The final order cut-off.</summary>
    public DateOnly? FocDate { get; init; }

    /// <summary>The cover price, such as <c>3.99</c>.</summary>
    public string? Price { get; init; }

    /// <summary>Such as <c>USD</c>.</summary>
    public string? PriceCurrency { get; init; }

    /// <summary>Such as <c>Teen</c>.</summary>
    [JsonPropertyName("rating")]
    public Named? AgeRating { get; init; }

    /// <summary>The distributor's order code.</summary>
    public string Sku
    {
        get => field ?? "";
        init;
    }

    /// <summary>The ISBN of a collected edition.</summary>
    public string Isbn
    {
        get => field ?? "";
        init;
    }

    /// <summary>The digits of the barcode.</summary>
    public string Upc
    {
        get => field ?? "";
        init;
    }

    /// <summary>The printed page count.</summary>
    [JsonPropertyName("page")]
    public int? PageCount { get; init; }

    /// <summary>Whether the description is the publisher's advance text. Older servers leave it out.</summary>
    [JsonPropertyName("desc_is_solicitation")]
    public bool? DescriptionIsSolicitation { get; init; }

    /// <summary>The address of its picture.</summary>
    public string? Image { get; init; }

    /// <summary>The cover's perceptual hash in sixteen hex digits, or empty for an issue with no cover.</summary>
    public string CoverHash
    {
        get => field ?? "";
        init;
    }

    /// <summary>The mean of the users' ratings, from 1 to 5.</summary>
    public decimal? AverageRating { get; init; }

    /// <summary>How many users have rated it.</summary>
    public int? RatingCount { get; init; }

    /// <summary>The story arcs that it is part of.</summary>
    public IReadOnlyList<Named> Arcs
    {
        get => field ?? [];
        init;
    }

    /// <summary>Who worked on it.</summary>
    public IReadOnlyList<Credit> Credits
    {
        get => field ?? [];
        init;
    }

    /// <summary>The characters that appear in it.</summary>
    public IReadOnlyList<Named> Characters
    {
        get => field ?? [];
        init;
    }

    /// <summary>The teams that appear in it.</summary>
    public IReadOnlyList<Named> Teams
    {
        get => field ?? [];
        init;
    }

    /// <summary>The fictional universes that it belongs to.</summary>
    public IReadOnlyList<Named> Universes
    {
        get => field ?? [];
        init;
    }

    /// <summary>Both what this issue reprints and what reprints it.</summary>
    public IReadOnlyList<Reprint> Reprints
    {
        get => field ?? [];
        init;
    }

    /// <summary>Its other covers.</summary>
    public IReadOnlyList<IssueVariant> Variants
    {
        get => field ?? [];
        init;
    }
}
