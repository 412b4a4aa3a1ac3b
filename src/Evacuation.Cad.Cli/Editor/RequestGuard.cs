using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Evacuation.Cad.Cli;

/// <summary>
/// Lets only the editor's own page through. Other users of the machine, and any site in the browser, can reach the
/// loopback address too: the first lack the secret, and the second also send another Host or Origin.
/// </summary>
internal sealed class RequestGuard
{
    private const int SecretLetters = 32;

    private static readonly Dictionary<string, string> Headers = new()
    {
        ["Content-Security-Policy"] =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
            + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
        ["Cross-Origin-Resource-Policy"] = "same-origin",
        ["Referrer-Policy"] = "same-origin",
        ["X-Content-Type-Options"] = "nosniff",
        ["Cache-Control"] = "no-store",
    };

    /// <summary>Every path starts with it.</summary>
    public string Prefix { get; } = $"/{RandomNumberGenerator.GetHexString(SecretLetters, lowercase: true)}";

    /// <summary>Hands a request on with the secret taken from its path, or refuses it.</summary>
    public Task Pass(HttpContext context, RequestDelegate next)
    {
        foreach (var (name, value) in Headers)
            context.Response.Headers[name] = value;

        HttpRequest request = context.Request;
        string host = $"127.0.0.1:{context.Connection.LocalPort}";

        // A browser leaves the usual port out.
        string[] hosts = [host, new Uri($"http://{host}").Authority];
        bool isOurs =
            hosts.Contains(request.Host.Value)
            && request.Headers.Origin.All(origin => hosts.Any(own => origin == $"http://{own}"));
        string path = request.Path.Value ?? "";
        if (!isOurs || !HasSecret(path))
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            return context.Response.WriteAsync("Use the whole address that 'evac open' has printed.");
        }

        if (path.Length == Prefix.Length)
        {
            context.Response.Redirect($"{Prefix}/");
            return Task.CompletedTask;
        }

        request.Path = path[Prefix.Length..];
        return next(context);
    }

    private bool HasSecret(string path)
    {
        int end = path.IndexOf('/', Math.Min(1, path.Length));
        byte[] first = Encoding.UTF8.GetBytes(end < 0 ? path : path[..end]);
        return CryptographicOperations.FixedTimeEquals(first, Encoding.UTF8.GetBytes(Prefix));
    }
}
