using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>An issue in full.</summary>
public sealed record Issue : Detail
{
    public Named? Publisher { get; init; }

    public Named? Imprint { get; init; }

    public required IssueSeries Series { get; init; }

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

    [JsonPropertyName("title")]
    public string CollectionTitle
    {
        get => field ?? "";
        init;
    }

    [JsonPropertyName("name")]
    public IReadOnlyList<string> StoryTitles
    {
        get => field ?? [];
        init;
    }

    public DateOnly? CoverDate { get; init; }

    public DateOnly? StoreDate { get; init; }

    /// <summary>The final order cut-off.</summary>
    public DateOnly? FocDate { get; init; }

    public string? Price { get; init; }

    public string? PriceCurrency { get; init; }

    [JsonPropertyName("rating")]
    public Named? AgeRating { get; init; }

    public string Sku
    {
        get => field ?? "";
        init;
    }

    public string Isbn
    {
        get => field ?? "";
        init;
    }

    public string Upc
    {
        get => field ?? "";
        init;
    }

    [JsonPropertyName("page")]
    public int? PageCount { get; init; }

    [JsonPropertyName("desc_is_solicitation")]
    public bool? DescriptionIsSolicitation { get; init; }

    public string? Image { get; init; }

    public string CoverHash
    {
        get => field ?? "";
        init;
    }

    public decimal? AverageRating { get; init; }

    public int? RatingCount { get; init; }

    public IReadOnlyList<Named> Arcs
    {
        get => field ?? [];
        init;
    }

    public IReadOnlyList<Credit> Credits
    {
        get => field ?? [];
        init;
    }

    public IReadOnlyList<Named> Characters
    {
        get => field ?? [];
        init;
    }

    public IReadOnlyList<Named> Teams
    {
        get => field ?? [];
        init;
    }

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

    public IReadOnlyList<IssueVariant> Variants
    {
        get => field ?? [];
        init;
    }
}
