using System.CommandLine;

namespace MetaSync.Cli.Commands;

internal static class GlobalOptions
{
    public const string Home = "--home";
    public const string Json = "--json";
    public const string DryRun = "--dry-run";
    public const string Yes = "--yes";
    public const string Offline = "--offline";
    public const string Record = "--record";
    public const string Replay = "--replay";

    public static void AddTo(RootCommand root)
    {
        Folder(Home, "Keep the catalog, state and settings in this folder (or set METASYNC_HOME)");
        Flag(Json, "Print one JSON object a line");
        Flag(DryRun, "Show the plan, and change nothing");
        Flag(Yes, "Agree in advance to what would need confirming");
        Flag(Offline, "Use no network");
        Folder(Record, "Save each exchange there as a WireMock mapping, without secrets");
        Folder(Replay, "Answer requests from the mappings there");

        void Flag(string name, string description)
        {
            var option = MetaSyncCommand.Flag(name, description);
            option.Recursive = true;
            root.Add(option);
        }

        void Folder(string name, string description)
        {
            var option = new Option<string>(name)
            {
                Description = description,
                HelpName = "DIR",
                Recursive = true,
            };
            option.Validators.Add(given =>
            {
                if (given.Tokens is [{ Value: "" }])
                {
                    given.AddError($"{name} needs a folder.");
                }
            });
            root.Add(option);
        }
    }
}
