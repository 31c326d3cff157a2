namespace MetaSync.Clients.Metron;

/// <summary>A record in a list, or inside another. Roles, genres and series types have no time.</summary>
public sealed record Named : MetronObject, IRow
{
    /// <summary>Metron's id, which is unique within a kind of record.</summary>
    public required int Id { get; init; }

    /// <summary>The name as it is displayed.</summary>
    public string Name
    {
        get => field ?? "";
        init;
    }

    /// <summary>The time of the last edit.</summary>
    public DateTimeOffset? Modified { get; init; }
}
