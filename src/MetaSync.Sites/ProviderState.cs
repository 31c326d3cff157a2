namespace MetaSync.Sites;

/// <summary>What is kept for one provider. Its settings may be secrets.</summary>
internal sealed class ProviderState
{
    public Dictionary<string, string> Settings { get; set; } = [];

    /// <summary>The hosts that the user has allowed it, private ones too.</summary>
    public List<string> Grants { get; init; } = [];

    /// <summary>Its script's own.</summary>
    public Dictionary<string, string> Storage { get; init; } = [];

    public static StateFile<ProviderState> Of(SiteSettings settings, string id) =>
        new(Path.Combine(settings.State, "providers", $"{id}.json"));
}
