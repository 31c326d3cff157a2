using MetaSync.Core.Values;

namespace MetaSync.Core.Linking;

/// <summary>Who says so, most trusted first. The names are stored and shown, so they never change.</summary>
public enum LinkBasis
{
    /// <summary>The user says that they are the same.</summary>
    Decided,

    /// <summary>One database's record names the other id.</summary>
    Stated,

    /// <summary>We concluded it, as from a linked series, a number and a date.</summary>
    Inferred,

    /// <summary>The user says that they are not the same.</summary>
    Denied,

    /// <summary>
    /// One database names the other id, but their records are of different things. It waits for the user.
    /// </summary>
    Disputed,
}

/// <summary>Two ids name the same thing or, if it is denied, do not.</summary>
/// <param name="From">For a stated link, the record that states it.</param>
/// <param name="Reason">The evidence, as a clause that can be shown.</param>
public sealed record Link(ExternalId From, ExternalId To, LinkBasis Basis, string Reason)
{
    /// <summary>
    /// True where a database says that another of its ids is a variant of a record, or was merged into it.
    /// </summary>
    internal bool IsAlias => Basis is LinkBasis.Stated && From.Source == To.Source;

    public static Link Stated(ExternalId record, ExternalId other) =>
        new(
            record,
            other,
            LinkBasis.Stated,
            record.Source == other.Source
                ? $"{SourceNames.Title(record.Source)} files {other} under {record}"
                : $"{SourceNames.Title(record.Source)}'s record {record} names {other}"
        );

    public static Link InTags(ExternalId matched, ExternalId tagged) =>
        new(matched, tagged, LinkBasis.Inferred, $"a file that is matched to {matched} has {tagged} in its tags");

    public bool Joins(ExternalId one, ExternalId other) => (From, To) == (one, other) || (From, To) == (other, one);

    internal Link Leaving(ExternalId id) => From == id ? this : this with { From = To, To = From };
}
