using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Core;

namespace MetaSync.Cli.Commands.Making;

internal sealed class DirectionOption : Option<string>
{
    public DirectionOption()
        : base("--direction") =>
        (HelpName, Description) = ("rtl|ltr", "The way that a comic's pages turn; by default, rtl for manga");

    /// <summary>Null where the user has not said.</summary>
    public bool? IsRightToLeft(Invocation run) =>
        run.Get(this)?.Trim().ToLowerInvariant() switch
        {
            null => null,
            "rtl" => true,
            "ltr" => false,
            var other => throw new UsageException($"--direction {other}: it must be rtl or ltr."),
        };
}
