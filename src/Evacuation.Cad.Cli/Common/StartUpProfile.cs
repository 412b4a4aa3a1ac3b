using System.Runtime;

namespace Evacuation.Cad.Cli;

/// <summary>
/// Has the runtime compile, on another core, the methods that the last run needed. Compiling is most of a run. The list
/// is kept in the user's cache; without it a run is only slower.
/// </summary>
internal sealed class StartUpProfile : IDisposable
{
    /// <summary>A shorter run, such as a refusal, would leave a list that lacks most of a plan.</summary>
    private const long FewestMethods = 2000;

    private readonly string kept;

    /// <summary>
    /// The runtime rewrites its file in place, so each process has a copy, and swaps it in when it is whole.
    /// </summary>
    private readonly string own;

    private StartUpProfile(string folder)
    {
        kept = Path.Combine(folder, "start-up.profile");
        own = Path.Combine(folder, Path.GetRandomFileName());
        Directory.CreateDirectory(folder);
        if (File.Exists(kept))
            File.Copy(kept, own);
        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(own));

        // It has been read, and must not stay behind if the process is killed.
        File.Delete(own);
    }

    /// <summary>Null if the user has no cache that can be written to.</summary>
    public static StartUpProfile? Start()
    {
        try
        {
            return CacheFolder() is { } cache ? new StartUpProfile(Path.Combine(cache, "Evacuation.Cad")) : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        // This ends the recording, and writes it.
        ProfileOptimization.StartProfile(null);
        try
        {
            if (JitInfo.GetCompiledMethodCount() >= FewestMethods && File.Exists(own))
                File.Move(own, kept, overwrite: true);
            File.Delete(own);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // Another process holds the list, and will leave its own.
        }
    }

    private static string? CacheFolder()
    {
        if (OperatingSystem.IsWindows())
            return Environment.GetEnvironmentVariable("LOCALAPPDATA");
        if (Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } cache)
            return cache;
        return Environment.GetEnvironmentVariable("HOME") is { Length: > 0 } home ? Path.Combine(home, ".cache") : null;
    }
}
