using MetaSync.Core.Metadata;

namespace MetaSync.Catalog.Storage;

/// <summary>The settings that the derived tables were made with. There is one row at most.</summary>
internal sealed class Preference
{
    public int Id { get; set; }

    public required MergeOrder Order { get; set; }
}
