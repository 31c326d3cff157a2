using System.Globalization;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Sources;

/// <summary>For the databases whose ids are numbers.</summary>
internal static class NumericIds
{
    public static ExternalId Of(string source, IdKind kind, int number) =>
        ExternalId.Create(source, kind, number.AsText())
        ?? throw new SourceException(
            SourceTrouble.Unavailable,
            $"{SourceNames.Title(source)}'s answer is damaged: a record in it has no id."
        );

    /// <summary><see cref="ExternalId"/> has checked the digits of one that is not provisional.</summary>
    public static int Number(this ExternalId id) => int.Parse(id.Value, CultureInfo.InvariantCulture);
}
