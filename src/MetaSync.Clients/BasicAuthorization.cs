using System.Net.Http.Headers;
using System.Text;

namespace MetaSync.Clients;

internal static class BasicAuthorization
{
    public static AuthenticationHeaderValue? Of(string? user, string? password) =>
        user is null ? null : new("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes($"{user}:{password}")));
}
