using MetaSync.Catalog.Storage;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Showing;

/// <summary>The ids that a matched book's own tags give it in other databases.</summary>
internal static class TaggedIds
{
    public static IEnumerable<ExternalId> Of(BookFacts facts) =>
        facts is { Book: { IssueId: { } matched, PartOf: null }, File.Tags.Ids: var ids }
            ? ids.Where(id => id is { Kind: IdKind.Issue, IsCode: false } && id.Source != matched.Source)
            : [];

    /// <summary>
    /// An id that cannot be checked against its record is believed only if the file's tags led to the match.
    /// </summary>
    public static bool IsCredible(ExternalId id, BookFacts facts, HeldRecords held)
    {
        if (held.WithSeries(id) is var (series, issue) && held.WithSeries(facts.Book.IssueId) is var (ownSeries, own))
        {
            return Counterparts.MayBeOneIssue(ownSeries, own, series, issue);
        }

        return facts.Decisions.Count == 0
            && !facts.File.Tags!.Ids.Any(other =>
                other.Kind is IdKind.Issue
                && other != facts.Book.IssueId
                && other != id
                && (other.Source == id.Source || other.Source == facts.Book.IssueId!.Source)
            )
            && facts.Book.Findings?.Remarks.Any(remark => remark.Contains($"{id} ", StringComparison.Ordinal))
                is not true
            && !held.IsUnknown(id);
    }
}
