using MetaSync.Core.Sources;

namespace MetaSync.Cli;

internal enum ExitStatus
{
    Done = 0,
    Failed = 1,

    /// <summary>Wrong usage, settings or credentials.</summary>
    Usage = 2,
    SomeFilesFailed = 3,

    /// <summary>Run it again later.</summary>
    Paused = 75,
    Interrupted = 130,
}

internal static class ExitStatuses
{
    public static ExitStatus ToExitStatus(this SourceTrouble trouble) =>
        trouble switch
        {
            SourceTrouble.Refused or SourceTrouble.Unasked => ExitStatus.Usage,
            SourceTrouble.Failed => ExitStatus.Failed,
            _ => ExitStatus.Paused,
        };
}
