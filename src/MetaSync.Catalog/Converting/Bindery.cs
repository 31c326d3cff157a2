using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Storage;
using MetaSync.Formats;
using MetaSync.Formats.Making;
using MetaSync.Formats.Making.Stories;

namespace MetaSync.Catalog.Converting;

/// <summary>
/// Makes an EPUB of the user's own text. One of the same name goes to the trash, once the new one is whole.
/// </summary>
public sealed class Bindery(CatalogStore store, Press press, IJobObserver observer)
{
    /// <returns>False where it has failed, and the observer has heard why.</returns>
    public async Task<bool> MakeAsync(Story story, string from, string path, CancellationToken token)
    {
        var beside = File.Exists(path)
            ? Path.Combine(Path.GetDirectoryName(path)!, $".metasync-{Guid.NewGuid():N}.epub")
            : path;
        var making = new Step(
            new()
            {
                Kind = ChangeKind.Create,
                Path = from,
                Target = beside,
            }
        )
        {
            Produce = (draft, _) => story.Write(MadeFormat.Epub, draft, press),
            Check = BookReader.Verify,
        };
        List<Step> replacing =
            beside == path
                ? []
                : [Step.Moving(path, Trash.PlaceFor(store, path), ChangeKind.Remove), Step.Moving(beside, path)];
        var plan = new ChangePlan("make", [new(ChangeKind.Create, path) { Steps = [making, .. replacing] }]);
        return (await new Journal(store, observer, press.Clock).ApplyAsync(plan, token)).Failed == 0;
    }
}
