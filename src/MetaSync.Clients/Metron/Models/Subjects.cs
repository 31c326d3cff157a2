using System.Text.Json.Serialization;

namespace MetaSync.Clients.Metron;

/// <summary>Something that issues refer to, in full.</summary>
public abstract record Subject : Detail
{
    /// <summary>The name as it is displayed.</summary>
    public string Name
    {
        get => field ?? "";
        init;
    }

    /// <summary>The address of its picture.</summary>
    public string? Image { get; init; }
}

/// <summary>A story that runs through several issues.</summary>
public sealed record Arc : Subject;

/// <summary>A fictional character.</summary>
public sealed record Character : Subject
{
    /// <summary>Other names that they go by.</summary>
    [JsonPropertyName("alias")]
    public IReadOnlyList<string> Aliases
    {
        get => field ?? [];
        init;
    }

    /// <summary>Who created it.</summary>
    public IReadOnlyList<Named> Creators
    {
        get => field ?? [];
        init;
    }

    /// <summary>The teams that the character has belonged to.</summary>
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
}

/// <summary>A person who works on comics.</summary>
public sealed record Creator : Subject
{
    /// <summary>The day of birth.</summary>
    public DateOnly? Birth { get; init; }

    /// <summary>The day of death.</summary>
    public DateOnly? Death { get; init; }

    /// <summary>Other names that they go by.</summary>
    [JsonPropertyName("alias")]
    public IReadOnlyList<string> Aliases
    {
        get => field ?? [];
        init;
    }
}

/// <summary>A fictional team.</summary>
public sealed record Team : Subject
{
    /// <summary>Who created it.</summary>
    public IReadOnlyList<Named> Creators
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
}

/// <summary>A company that publishes comics.</summary>
public sealed record Publisher : Subject
{
    /// <summary>Other names that it is known by.</summary>
    public IReadOnlyList<string> AltNames
    {
        get => field ?? [];
        init;
    }

    /// <summary>The year that it was founded.</summary>
    public int? Founded { get; init; }

    /// <summary>A country code, such as <c>US</c>.</summary>
    public string? Country { get; init; }
}

/// <summary>A label of a publisher.</summary>
public sealed record Imprint : Subject
{
    /// <summary>The year that it was founded.</summary>
    public int? Founded { get; init; }

    /// <summary>The publisher that owns it.</summary>
    public Named? Publisher { get; init; }
}

/// <summary>A fictional continuity.</summary>
public sealed record Universe : Subject
{
    /// <summary>The publisher that owns it.</summary>
    public Named? Publisher { get; init; }

    /// <summary>Such as <c>Earth 616</c>.</summary>
    public string Designation
    {
        get => field ?? "";
        init;
    }
}
