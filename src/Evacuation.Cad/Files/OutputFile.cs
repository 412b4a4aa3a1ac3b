using System.Text;

namespace Evacuation.Cad.Files;

/// <summary>A file to write.</summary>
/// <param name="Name">Within the output folder.</param>
/// <param name="Mark">Tells whether a file that has this name already is ours to replace.</param>
/// <param name="Write">Writes its content.</param>
internal sealed record OutputFile(string Name, FileMark Mark, Action<Stream> Write)
{
    /// <summary>UTF-8, without a byte order mark.</summary>
    public static OutputFile OfText(string name, FileMark mark, string text) =>
        new(name, mark, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
}
