using System.Text;

namespace Evacuation.Cad.Files;

/// <summary>The one place where users' files are opened, so that every failure gets the same clear message.</summary>
internal static class InputFiles
{
    public const long MostBytes = MostGigabytes << 30;
    private const long MostGigabytes = 1;
    private const int PipeBufferBytes = 1 << 16;
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>Some old Windows programs end a text file with this.</summary>
    private const char EndOfFileMark = '\u001A';

    /// <summary>
    /// Shares the file with writers, since a CAD program keeps the drawing open while it is on screen.
    /// </summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);

    public static byte[] ReadBytes(string path)
    {
        if (Directory.Exists(path))
            throw new BadInputException(ProblemCodes.BadFile, $"This is a folder. Name a file in it.");

        try
        {
            using FileStream stream = Open(path);
            if (!stream.CanSeek)
                return ReadPipe(stream);

            CheckSize(stream.Length);
            byte[] bytes = GC.AllocateUninitializedArray<byte>((int)stream.Length);
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception fault) when (fault is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw NoSuchFile(fault);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(ProblemCodes.BadFile, $"Cannot read the file: {fault.Message}", fault);
        }
    }

    public static BadInputException NoSuchFile(Exception? cause = null) =>
        new(ProblemCodes.BadFile, $"There is no such file. Check the path.", cause);

    public static string ReadText(string path) => TextOf(ReadBytes(path));

    /// <summary>
    /// Reads UTF-8 or UTF-16, with or without a byte order mark. Any other encoding is refused, not guessed.
    /// </summary>
    public static string TextOf(ReadOnlySpan<byte> bytes)
    {
        try
        {
            return EncodingOf(bytes).GetString(bytes).TrimStart(ByteOrderMark).TrimEnd(EndOfFileMark);
        }
        catch (DecoderFallbackException fault)
        {
            int line = bytes[..Math.Clamp(fault.Index, 0, bytes.Length)].Count((byte)'\n') + 1;
            throw new BadInputException(
                ProblemCodes.BadFile,
                $"Line {line} is neither UTF-8 nor UTF-16 text. Save the file as UTF-8.",
                fault
            );
        }
    }

    /// <summary>Without a mark, UTF-16 shows by the zero byte beside its first letter.</summary>
    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(
                bigEndian: false,
                byteOrderMark: false,
                throwOnInvalidBytes: true
            ),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(
                bigEndian: true,
                byteOrderMark: false,
                throwOnInvalidBytes: true
            ),
            _ => new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true),
        };

    private static byte[] ReadPipe(Stream pipe)
    {
        using var copy = new MemoryStream();
        var buffer = new byte[PipeBufferBytes];
        while (pipe.Read(buffer) is var count and > 0)
        {
            CheckSize(copy.Length + count);
            copy.Write(buffer, 0, count);
        }

        return copy.ToArray();
    }

    private static void CheckSize(long bytes)
    {
        if (bytes > MostBytes)
        {
            throw new BadInputException(
                ProblemCodes.TooLarge,
                $"The file is larger than the limit of {MostGigabytes} GB. "
                    + $"Export only what is to be planned, and save a drawing as binary DXF."
            );
        }
    }
}
