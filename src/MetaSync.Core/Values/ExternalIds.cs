namespace MetaSync.Core.Values;

public static class ExternalIds
{
    /// <summary>The first value of each source, as programs are given ids. A provisional id is none.</summary>
    public static Dictionary<string, string> BySource(this IEnumerable<ExternalId> ids) =>
        ids.Where(id => !id.IsProvisional).DistinctBy(id => id.Source).ToDictionary(id => id.Source, id => id.Value);
}
