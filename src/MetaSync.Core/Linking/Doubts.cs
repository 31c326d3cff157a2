using MetaSync.Core.Values;

namespace MetaSync.Core.Linking;

/// <summary>What is less than sure in a cluster, as programs are told of it.</summary>
public static class Doubts
{
    /// <summary>The databases whose ids rest on an inference.</summary>
    public static IEnumerable<string> InferredSources(this Cluster cluster) =>
        cluster.Ids.Where(id => cluster.BasisOf(id) is LinkBasis.Inferred).Select(id => id.Source);

    /// <summary>Each set of ids that waits for the user: those in conflict, and the ends of a disputed link.</summary>
    public static IEnumerable<IEnumerable<ExternalId>> Rivals(this Cluster cluster) =>
        [.. cluster.Conflicts, .. cluster.Disputes.Select(link => new[] { link.From, link.To })];
}
