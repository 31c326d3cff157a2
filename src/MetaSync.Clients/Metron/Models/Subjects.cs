using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>Something that issues refer to, in full.</summary>
public abstract record Subject : Detail
{
    public string Name
    {
        get => field ?? "";
        init;
    }

    public string? Image { get; init; }
}

public sealed record Arc : Subject;

public sealed record Character : Subject
{
    [JsonPropertyName("alias")]
    public IReadOnlyList<string> Aliases
    {
        get => field ?? [];
        init;
    }

    public IReadOnlyList<Named> Creators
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
}

public sealed record Creator : Subject
{
    public DateOnly? Birth { get; init; }

    public DateOnly? Death { get; init; }

    [JsonPropertyName("alias")]
    public IReadOnlyList<string> Aliases
    {
        get => field ?? [];
        init;
    }
}

public sealed record Team : Subject
{
    public IReadOnlyList<Named> Creators
    {
        get => field ?? [];
        init;
    }

    public IReadOnlyList<Named> Universes
    {
        get => field ?? [];
        init;
    }
}

public sealed record Publisher : Subject
{
    public IReadOnlyList<string> AltNames
    {
        get => field ?? [];
        init;
    }

    public int? Founded { get; init; }

    public string? Country { get; init; }
}

public sealed record Imprint : Subject
{
    public int? Founded { get; init; }

    public Named? Publisher { get; init; }
}

public sealed record Universe : Subject
{
    public Named? Publisher { get; init; }

    public string Designation
    {
        get => field ?? "";
        init;
    }
}
