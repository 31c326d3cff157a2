namespace MetaSync.Clients.Metron;

/// <summary>A record in a list, or inside another. Roles, genres and series types have no time.</summary>
public sealed record Named : MetronObject, IRow
{
    public required int Id { get; init; }

    public string Name
    {
        get => field ?? "";
        init;
    }

    public DateTimeOffset? Modified { get; init; }
}
