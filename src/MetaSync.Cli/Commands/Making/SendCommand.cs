using System.CommandLine;
using MetaSync.Catalog.Changes;
using MetaSync.Catalog.Converting;
using MetaSync.Catalog.Reading;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Making;

internal sealed class SendCommand : PlanCommand
{
    private readonly QueryArgument _books = new("QUERY", isRequired: true);
    private readonly OutOption _drive = new("Where the e-reader is mounted; by default it is looked for");
    private readonly Option<string> _device = new("--device")
    {
        Description = "Its kind, by its name in the settings; by default its drive shows that",
        HelpName = "NAME",
    };

    public SendCommand()
        : base(
            "send",
            "Put books on an e-reader, converted and sized for it",
            "send series:saga read:false",
            "send 12 --out /media/reader --device kobo"
        )
    {
        Add(_books);
        Add(_drive);
        Add(_device);
    }

    protected override Task<ChangePlan> PlanAsync(Invocation run, CatalogStore store, CancellationToken token)
    {
        var reader = MountedDevice.Choose(run.Settings.Making.Devices, run.Get(_device), _drive.Read(run));
        run.Screen.Note($"To the {reader}.");
        return Task.FromResult(
            new Sender(store, reader, run.Settings.Writing, run.Press).Plan(Selection.Require(store, _books.Read(run)))
        );
    }
}
