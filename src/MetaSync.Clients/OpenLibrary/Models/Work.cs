namespace MetaSync.Clients.OpenLibrary;

/// <summary>All the editions and translations of one book.</summary>
public sealed record Work : BookRecord
{
    /// <summary>Free text, and often absent.</summary>
    public string FirstPublishDate
    {
        get => field ?? "";
        init;
    }
}
