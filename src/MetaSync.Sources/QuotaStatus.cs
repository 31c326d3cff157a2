using MetaSync.Core.Sources;
using MetaSync.Http.Quota;

namespace MetaSync.Sources;

public sealed class QuotaStatus(QuotaKeeper quota) : IQuotaStatus
{
    public QuotaReport Read() => new([.. quota.Windows().Select(Report)], quota.Sent, quota.CredentialsRefused);

    private static QuotaWindowReport Report(WindowState window) =>
        new(window.Name, window.Limit, window.Remaining, window.Length, window.NextSlot);
}
