namespace MetaSync.Sources.Gcd.Dump;

/// <summary>
/// A column by which the dump's rows are found. A dump may have no index at all, not even on <c>id</c>, so ours has a
/// table for each key, from its values to the places of their rows.
/// </summary>
internal sealed record Key(string Table, string Column = "id")
{
    public static Key Series { get; } = new("gcd_series");

    public static Key SeriesOfPublisher { get; } = new("gcd_series", "publisher_id");

    public static Key Issue { get; } = new("gcd_issue");

    public static Key Publisher { get; } = new("gcd_publisher");

    public static Key Language { get; } = new("stddata_language");

    public static Key Country { get; } = new("stddata_country");

    public static Key StoriesOfIssue { get; } = new("gcd_story", "issue_id");

    public static Key CreditsOfStory { get; } = new("gcd_story_credit", "story_id");

    public static Key CreditsOfIssue { get; } = new("gcd_issue_credit", "issue_id");

    public static Key CreditType { get; } = new("gcd_credit_type");

    public static Key Creator { get; } = new("gcd_creator");

    public static Key CreatorName { get; } = new("gcd_creator_name_detail");

    public static Key CharactersOfStory { get; } = new("gcd_story_character", "story_id");

    public static Key CharacterName { get; } = new("gcd_character_name_detail");

    public static IReadOnlyList<Key> All { get; } =
    [
        Series,
        SeriesOfPublisher,
        Issue,
        Publisher,
        Language,
        Country,
        StoriesOfIssue,
        CreditsOfStory,
        CreditsOfIssue,
        CreditType,
        Creator,
        CreatorName,
        CharactersOfStory,
        CharacterName,
    ];

    /// <summary>Its table in the index.</summary>
    public string Name { get; } = $"{Table}_by_{Column}";
}
