using MetaSync.Core.Sources;
using MetaSync.Http;

namespace MetaSync.Shared;

internal static class ServiceTrouble
{
    /// <summary>The pipeline's exception in the words of the catalog, which knows nothing of HTTP.</summary>
    public static SourceException Of(ServiceException error)
    {
        var trouble = error.Failure switch
        {
            ServiceFailure.QuotaSpent => SourceTrouble.QuotaSpent,
            ServiceFailure.Unavailable => SourceTrouble.Unavailable,
            ServiceFailure.ServerError => SourceTrouble.ServerError,
            ServiceFailure.Offline => SourceTrouble.Offline,
            ServiceFailure.Refused => SourceTrouble.Refused,
            _ => SourceTrouble.Failed,
        };
        return new(trouble, error.Message, error) { ResumeAt = error.ResumeAt, MayHaveActed = error.MayHaveActed };
    }
}
