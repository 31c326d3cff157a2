using System.CommandLine;
using MetaSync.Cli.Commands.Catalogs;
using MetaSync.Cli.Commands.Changing;
using MetaSync.Cli.Commands.Collecting;
using MetaSync.Cli.Commands.Keeping;
using MetaSync.Cli.Commands.Linking;
using MetaSync.Cli.Commands.Making;
using MetaSync.Cli.Commands.Merging;
using MetaSync.Cli.Commands.Reading;
using MetaSync.Cli.Commands.Serving;
using MetaSync.Cli.Commands.Sites;

namespace MetaSync.Cli.Commands;

/// <summary>Every command, under the heading that the help gives it.</summary>
internal static class CommandGroups
{
    public static IReadOnlyList<(string Heading, Command[] Commands)> Create() =>
        [
            (
                "The main job",
                [
                    new DemoCommand(),
                    new LoginCommand(),
                    new SyncCommand(),
                    new ReviewCommand(),
                    new ListCommand(),
                    new ShowCommand(),
                    new StatusCommand(),
                    new WriteCommand(),
                    new UndoCommand(),
                    new TuiCommand(),
                ]
            ),
            (
                "Changing files",
                [
                    new EditCommand(),
                    new OrganizeCommand(),
                    new ImportCommand(),
                    new ConvertCommand(),
                    new RemoveCommand(),
                    new TrashCommand(),
                    new HistoryCommand(),
                    new DuplicatesCommand(),
                    new MergeCommand(),
                    new SplitCommand(),
                    new VerifyCommand(),
                    new WatchCommand(),
                ]
            ),
            (
                "Reading",
                [
                    new ServeCommand(),
                    new ReadCommand(),
                    new UnreadCommand(),
                    new RateCommand(),
                    new BookmarkCommand(),
                    new ReadsCommand(),
                    new ScrobbleCommand(),
                    new NextCommand(),
                    ListsCommands.Create(),
                    new StatsCommand(),
                    new SendCommand(),
                    new CastCommand(),
                    new PublishCommand(),
                ]
            ),
            (
                "Collecting",
                [
                    new GapsCommand(),
                    new FollowCommand(),
                    new UpcomingCommand(),
                    new CollectionCommand(),
                    new PullListCommand(),
                    new WishListCommand(),
                ]
            ),
            (
                "Downloading and making",
                [
                    new GetCommand(),
                    new DownloadsCommand(),
                    CatalogsCommands.Create(),
                    ProvidersCommands.Create(),
                    new MakeCommand(),
                    new TemplatesCommand(),
                ]
            ),
            (
                "Matching and linking",
                [
                    new ScanCommand(),
                    new MatchCommand(),
                    new UnmatchCommand(),
                    new IgnoreCommand(),
                    new SearchCommand(),
                    new ResolveCommand(),
                    new LinkCommand(),
                    new UnlinkCommand(),
                    LinksCommands.Create(),
                    new DiffCommand(),
                    new PickCommand(),
                    new MirrorCommand(),
                    new ParseCommand(),
                ]
            ),
            (
                "Upkeep",
                [
                    RootsCommands.Create(),
                    new BackupCommand(),
                    new ExportCommand(),
                    new RestoreCommand(),
                    new LogoutCommand(),
                    new DoctorCommand(),
                    new CompletionCommand(),
                ]
            ),
        ];
}
