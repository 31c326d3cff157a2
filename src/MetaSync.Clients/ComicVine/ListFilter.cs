using System.Globalization;

namespace MetaSync.Clients.ComicVine;

/// <summary>Narrows a list. All that is set must hold.</summary>
public record ListFilter
{
    /// <summary>
    /// Any of these ids: up to <see cref="ComicVineClient.PageSize"/>. An empty list narrows nothing.
    /// </summary>
    public IReadOnlyList<int> Ids { get; init; } = [];

    /// <summary>Pieces of text between spaces, each of which occurs in the name, even inside a word.</summary>
    public string? Name { get; init; }

    /// <summary>When the record was last edited.</summary>
    public (DateTimeOffset From, DateTimeOffset To)? Updated { get; init; }

    internal string? Spell() => string.Join(',', Terms().OfType<string>()) is { Length: > 0 } terms ? terms : null;

    private protected static string? AnyOf(string field, IReadOnlyList<int> ids) =>
        ids.Count == 0
            ? null
            : $"{field}:{string.Join('|', ids.Select(id => id.ToString(CultureInfo.InvariantCulture)))}";

    /// <summary>A filter's own marks cannot be escaped, so a text is cut at them.</summary>
    private protected static string[] Pieces(string? text) =>
        text?.Split([' ', ',', ':', '|'], StringSplitOptions.RemoveEmptyEntries) ?? [];

    private protected virtual IEnumerable<string?> Terms() =>
        [
            AnyOf("id", Ids),
            .. Pieces(Name).Select(piece => $"name:{piece}"),
            Updated is var (from, to) ? $"date_last_updated:{PacificTime.Spell(from)}|{PacificTime.Spell(to)}" : null,
        ];
}

/// <summary>Narrows a list of issues. All that is set must hold.</summary>
public sealed record IssueFilter : ListFilter
{
    /// <summary>The most volumes that one filter is known to take.</summary>
    public const int MostVolumes = 50;

    /// <summary>Any of these volumes: up to <see cref="MostVolumes"/>. An empty list narrows nothing.</summary>
    public IReadOnlyList<int> VolumeIds { get; init; } = [];

    /// <summary>Compared as text, so <c>005</c> misses <c>5</c>.</summary>
    public string? Number { get; init; }

    /// <summary>The date on the cover.</summary>
    public (DateOnly From, DateOnly To)? CoverDate { get; init; }

    private protected override IEnumerable<string?> Terms() =>
        [
            AnyOf("volume", VolumeIds),
            Pieces(Number) is [_, ..] pieces ? $"issue_number:{string.Join(' ', pieces)}" : null,
            CoverDate is var (from, to) ? $"cover_date:{from:O}|{to:O}" : null,
            .. base.Terms(),
        ];
}
