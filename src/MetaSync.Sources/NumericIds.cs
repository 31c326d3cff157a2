using System.Globalization;
using MetaSync.Core.Values;

namespace MetaSync.Sources;

internal static class NumericIds
{
    /// <summary>For a database whose ids are numbers, which <see cref="ExternalId"/> has checked.</summary>
    public static int Number(this ExternalId id) => int.Parse(id.Value, CultureInfo.InvariantCulture);
}
