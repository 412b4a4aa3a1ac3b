using System.Net;
using System.Net.Sockets;
using Evacuation.Cad.Editing;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Evacuation.Cad.Cli;

/// <summary>Serves a session to the browser, on the loopback address alone.</summary>
internal sealed class EditorServer : IDisposable
{
    /// <summary>A change is a line and a name.</summary>
    private const int LargestRequestBytes = 1 << 16;

    /// <summary>
    /// The search keeps as many threads busy as there are cores, and the page must still be answered.
    /// </summary>
    private const int SpareThreads = 8;

    private readonly WebApplication application;

    /// <param name="session">What is edited.</param>
    /// <param name="port">Zero for any that is free.</param>
    /// <exception cref="BadInputException">The port cannot be used.</exception>
    public EditorServer(EditorSession session, int port)
    {
        ThreadPool.GetMinThreads(out int workers, out int ports);
        ThreadPool.SetMinThreads(Math.Max(workers, Environment.ProcessorCount + SpareThreads), ports);

        // The empty builder reads no file and no variable, so nothing can make it listen elsewhere.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory }
        );
        builder.Services.AddSingleton<IHostLifetime, CommandLifetime>();
        builder.WebHost.UseKestrelCore();
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = LargestRequestBytes;
        });

        var guard = new RequestGuard();
        application = builder.Build();
        application.Use(guard.Pass);
        application.Run(new EditorRoutes(session, application.Lifetime.ApplicationStopping).Answer);
        try
        {
            application.Start();
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            ((IDisposable)application).Dispose();
            throw Refusal.OfOption(
                $"Port {port} is in use, or is not allowed. Give another, or leave --port out.",
                fault
            );
        }

        Address = $"{application.Urls.Single()}{guard.Prefix}/";
    }

    /// <summary>With its secret.</summary>
    public string Address { get; }

    public void Dispose()
    {
        application.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)application).Dispose();
    }

    /// <summary>The usual one would take Ctrl-C for itself, and end at once whatever is unsaved.</summary>
    private sealed class CommandLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
