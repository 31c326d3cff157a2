using System.Globalization;

namespace MetaSync.Testing.ComicVine;

/// <summary>A <c>filter</c> parameter. As on the site, a field that it does not know is ignored.</summary>
internal sealed class ComicVineFilter
{
    private readonly ILookup<string, string> _terms;
    private readonly HashSet<int>? _ids;
    private readonly HashSet<int>? _volumes;

    public ComicVineFilter(string? filter)
    {
        _terms = (filter?.Split(',') ?? [])
            .Select(term => term.Split(':', 2))
            .ToLookup(term => term[0], term => term[^1]);
        (_ids, _volumes) = (AnyOf("id"), AnyOf("volume"));
    }

    /// <summary>True past what is known to work.</summary>
    public bool IsTooLong => _ids?.Count > 100 || _volumes?.Count > 50;

    public bool Allows(VineVolume volume) => Allows(volume.Id, volume.Name, volume.Updated);

    public bool Allows(VineIssue issue) =>
        _volumes?.Contains(issue.Volume.Id) is not false
        && Allows(issue.Id, issue.Name, issue.Updated)
        && _terms["issue_number"].All(number => number == issue.Number)
        && IsWithin("cover_date", issue.CoverDate?.ToDateTime(default));

    private bool Allows(int id, string? name, DateTimeOffset updated) =>
        _ids?.Contains(id) is not false
        && _terms["name"].All(piece => name?.Contains(piece, StringComparison.OrdinalIgnoreCase) is true)
        && IsWithin("date_last_updated", ComicVineBodies.InLosAngeles(updated));

    private bool IsWithin(string field, DateTime? time) =>
        _terms[field]
            .Select(range =>
                Array.ConvertAll(range.Split('|'), end => DateTime.Parse(end, CultureInfo.InvariantCulture))
            )
            .All(ends => time >= ends[0] && time <= ends[1]);

    private HashSet<int>? AnyOf(string field) =>
        _terms[field]
            .FirstOrDefault()
            ?.Split('|')
            .Select(id => int.Parse(id, CultureInfo.InvariantCulture))
            .ToHashSet();
}
