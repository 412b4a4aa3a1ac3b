namespace Evacuation.Ifc.Tests;

public sealed class ClinicTests
{
    private const int MostBytes = 400_000;

    /// <summary>sample-drawings/clinic/README.md says how to rewrite it.</summary>
    [Fact]
    public void The_committed_clinic_is_what_its_sketch_writes()
    {
        string path = ClinicSample.Path;
        if (Environment.GetEnvironmentVariable("EVAC_REWRITE_CLINIC") is { Length: > 0 } rewritten)
        {
            path = rewritten;
            File.WriteAllBytes(path, ClinicSample.Draw().Bytes());
        }

        Assert.Equal(ClinicSample.Draw().Text(), File.ReadAllText(path));
        Assert.InRange(new FileInfo(path).Length, 1, MostBytes);
    }
}
