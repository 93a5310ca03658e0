// Follows the tutorial from its second step, in an empty folder.
def folder = new File(basedir, 'empty')
folder.deleteDir()
folder.mkdir()
def page = new File(tutorial).getText('UTF-8')
def blocks = (page.substring(page.indexOf('## 2.')) =~ /(?ms)^```(\w+) ?(\S*)\n(.*?)^```$/).collect { it }

def run = { String command ->
    def maven = 'mvn() { "$MAVEN/bin/mvn" "-Dmaven.repo.local=$REPOSITORY" "$@"; }\n'
    def shell = new ProcessBuilder('sh', '-ec', maven + command).directory(folder).redirectErrorStream(true)
    shell.environment().putAll(MAVEN: mavenHome, JAVA_HOME: javaHome, REPOSITORY: localRepositoryPath.path)
    def process = shell.start()
    def output = process.inputStream.getText('UTF-8').replaceAll(/\u001B\[[\d;]*m/, '')
    [status: process.waitFor(), lines: output.readLines()*.stripTrailing()]
}

// A diff with no context adds its lines at the end.
def patch = { File file, String diff ->
    def side = { String other -> diff.readLines().findAll { !it.startsWith(other) }.collect { it.drop(1) + '\n' }.join() }
    def (before, after) = [side('+'), side('-')]
    assert file.text.contains(before)
    file.text = before ? file.text.replace(before, after) : file.text + after
}

blocks.eachWithIndex { block, index ->
    def (_, language, name, text) = block
    if (language == 'sh') {
        def next = blocks[index + 1]
        def shown = next && next[1] == 'text' ? next[3].readLines() : []
        def result = run(text)
        def rest = result.lines.iterator()
        assert shown.every { line -> rest.any { it == line } } : "$text printed:\n${result.lines.join('\n')}"
        assert (result.status != 0) == shown.any { it.startsWith('[ERROR]') } : result.lines.join('\n')
    } else if (language == 'diff') {
        patch(new File(folder, name), text)
    } else if (language != 'text') {
        new File(folder, name).setText(text, 'UTF-8')
    }
}

assert ['march.html', 'april.html', 'april.xlsx', 'april/cleo.ics'].every { new File(folder, "target/rosters/$it").isFile() }
