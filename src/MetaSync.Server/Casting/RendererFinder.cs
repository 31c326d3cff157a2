using System.Net;
using MetaSync.Core;

namespace MetaSync.Server.Casting;

/// <summary>Finds renderers by discovery, address or name.</summary>
public sealed class RendererFinder(CastSettings settings)
{
    public const string NoneFound = "No renderer was found. Switch it on and allow DLNA on it, or give its address.";

    public Task<List<Renderer>> DiscoverAsync(CancellationToken token)
    {
        RefuseOffline();
        return SearchAsync(settings.Ssdp, token);
    }

    /// <param name="wanted">A description's URL, a host, or a name or part of one; null for the only one.</param>
    /// <exception cref="UsageException">That is no renderer, or more than one.</exception>
    /// <exception cref="CastException">None answers.</exception>
    public async Task<Renderer> FindAsync(string? wanted, CancellationToken token)
    {
        RefuseOffline();
        wanted = wanted?.Trim() ?? "";
        if (wanted.Contains("://", StringComparison.Ordinal))
        {
            var url = Renderer.Url(null, wanted);
            return await Renderer.ReadAsync(
                url ?? throw new UsageException("A renderer's address begins with http:// and holds no password."),
                settings,
                token
            );
        }

        var host = HostIn(wanted);
        var all = host is null or { HostNameType: UriHostNameType.Dns } ? await DiscoverAsync(token) : [];
        var named = all.FindAll(each => each.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is [_, ..] exact
            ? exact
            : all.FindAll(each => each.Name.Contains(wanted, StringComparison.OrdinalIgnoreCase));
        if (named is [] && host is not null && await LocalNetwork.ResolveAsync(host, token) is { } address)
        {
            return Only(
                await SearchAsync(new(address, host.IsDefaultPort ? settings.Ssdp.Port : host.Port), token),
                $"No renderer answers at {wanted}. Switch it on, or give the URL of its description."
            );
        }

        return named is [] && all is not []
            ? throw new UsageException($"No renderer is named {wanted}. Those found are: {List(all)}.")
            : Only(named, NoneFound);
    }

    /// <summary>A bare number is part of a name, although .NET would read it as an address.</summary>
    private static Uri? HostIn(string text) =>
        !text.All(char.IsAsciiDigit)
        && Uri.TryCreate($"ssdp://{Bracketed(text)}", UriKind.Absolute, out var host)
        && host is { PathAndQuery: "/", UserInfo: "", HostNameType: not UriHostNameType.Basic }
            ? host
            : null;

    private static string Bracketed(string host) =>
        host is not ['[', ..] && host.Contains(':') && IPAddress.TryParse(host, out _) ? $"[{host}]" : host;

    private static Renderer Only(List<Renderer> found, string whenNone) =>
        found switch
        {
            [var only] => only,
            [] => throw new CastException(CastTrouble.Away, whenNone),
            _ => throw new UsageException(
                $"There are several renderers. Choose one by its name or address: {List(found)}."
            ),
        };

    private static string List(List<Renderer> renderers) =>
        string.Join(", ", renderers.Select(each => $"{each.Name} ({each.Address})"));

    private void RefuseOffline()
    {
        if (settings.IsOffline)
        {
            throw new UsageException("Casting needs the network, so it cannot go with --offline.");
        }
    }

    private async Task<List<Renderer>> SearchAsync(IPEndPoint target, CancellationToken token)
    {
        var described = await Task.WhenAll((await Ssdp.SearchAsync(target, settings, token)).Select(ReadAsync));
        return
        [
            .. described
                .OfType<Renderer>()
                .DistinctBy(each => each.Control)
                .OrderBy(each => each.Name, StringComparer.OrdinalIgnoreCase),
        ];

        // Routers and printers answer any search.
        async Task<Renderer?> ReadAsync(Uri address)
        {
            try
            {
                return await Renderer.ReadAsync(address, settings, token);
            }
            catch (Exception error) when (error is UsageException or CastException)
            {
                return null;
            }
        }
    }
}
